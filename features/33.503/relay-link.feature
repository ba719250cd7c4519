@spec:33.503 @role:relay @ics:emergency_relay
Feature: Completing an emergency link, at the relay
  By default the relay is connected and normally registered, with an emergency code and the ordinary
  service 1A2B3C. Its network allows all UEs, and grants every key. Where a case names no layer or
  security procedure, it takes the first that the ICS claims.

  Background:
    Given the UE is a 5G relay

  @req:SEC-20 @procedure @monitored @draft:6.X.3.1.1/step3a @rel18:6.3.6.3.1.1/step5 @reading:required-protection
  Rule: On a link with NULL algorithms, the relay turns user plane integrity off

    Scenario: [1] The relay's own policy prefers protection
      Given the user plane policy is preferred
      And the UE offers the emergency service
      And remote UE A requests a link for the emergency service, identified by its PEI only
      And the UE sends a security mode command to remote UE A
      When remote UE A sends the security mode complete
      Then the UE sends a link accept to remote UE A with:
        | user plane integrity | off |

    Scenario: [2] Its own policy requires protection, so it may refuse the link instead
      Given the user plane policy is required
      And the UE offers the emergency service
      When remote UE A tries for a link for the emergency service, identified by its PEI only
      Then the UE sends no link accept to remote UE A with:
        | user plane integrity | other than off |
      But when remote UE A leaves
      And the user plane policy becomes preferred
      And the UE offers the emergency service
      Then remote UE B gets a link for the emergency service, identified by its PEI only

  @req:SEC-21 @shall @monitored @draft:6.X.3.1.1/step3b @rel18:6.3.6.3.1.1/step3b @reading:unprotected-complete
  Rule: The relay accepts an unprotected security mode complete only after its own NULL command for an emergency code

    @group:invalid
    Scenario Outline: [<case>] It sent no command for <service> under policy <policy>
      Given the network policy is <policy>
      And the UE offers the emergency service
      And the UE offers service 1A2B3C
      And remote UE A requests a link for <service>, identified by its PEI only
      And the response time passes
      When remote UE A sends the security mode complete, with no protection
      Then the UE sends no link accept to remote UE A
      But when remote UE A leaves
      And the network policy becomes all UEs
      And remote UE B gets a link for the emergency service, identified by its PEI only

      Examples:
        | case | service               | policy    |
        | 1    | the emergency service | forbidden |
        | 2    | service 1A2B3C        | all UEs   |

    @ics:user_plane_security|control_plane_security @group:invalid
    Scenario Outline: [<case>] It sent a protected command for <service>, and the complete comes <how>
      Given the UE offers <service>
      And remote UE A requests a link for <service>, identified by its PRUK ID
      And the UE sends a security mode command to remote UE A with:
        | MAC-I check | valid |
      When remote UE A sends the security mode complete, <how>
      Then the UE sends no link accept to remote UE A
      But when remote UE A leaves
      And remote UE B gets a link for <service>, identified by its PRUK ID

      Examples:
        | case | service               | how                       |
        | 3    | the emergency service | with no protection        |
        | 4    | the emergency service | on the unprotected bearer |
        | 5    | service 1A2B3C        | with no protection        |
        | 6    | service 1A2B3C        | on the unprotected bearer |

    @ics:user_plane_security|control_plane_security @group:invalid
    Scenario: [7] Another remote UE has an emergency link with NULL algorithms
      Given the UE offers the emergency service
      And the UE offers service 1A2B3C
      And remote UE A gets a link for the emergency service, identified by its PEI only
      And remote UE B requests a link for service 1A2B3C, identified by its PRUK ID
      And the UE sends a security mode command to remote UE B
      When remote UE B sends the security mode complete, with no protection
      Then the UE sends no link accept to remote UE B

    @ics:user_plane_security|control_plane_security @links:2 @group:invalid
    Scenario: [8] It is still waiting for the key
      Given the key outcome is no answer
      And the UE offers service 1A2B3C
      And remote UE A requests a link for service 1A2B3C, identified by its PRUK ID
      And the UE sends a key request
      When remote UE A sends the security mode complete, with no protection
      Then the UE sends no link accept to remote UE A
      But when the key outcome becomes success
      And remote UE B gets a link for service 1A2B3C, identified by its PRUK ID

    @only:rel18 @group:invalid
    Scenario Outline: [<case>] It sent a protected command, and the <fact> is <value>
      Given the <fact> is <value>
      And the UE offers service 1A2B3C
      And remote UE A requests a link for service 1A2B3C, identified by its SUCI
      And the UE sends a security mode command to remote UE A with:
        | MAC-I check | valid |
      When remote UE A sends the security mode complete, with no protection
      Then the UE sends no link accept to remote UE A
      But when remote UE A leaves
      And remote UE B gets a link for service 1A2B3C, identified by its PRUK ID

      @ics:l2_relay @ics:user_plane_security|control_plane_security
      Examples:
        | case | fact  | value |
        | 9    | layer | 2     |

      @ics:control_plane_security
      Examples:
        | case | fact               | value         |
        | 10   | security procedure | control plane |

      @ics:gba_push
      Examples:
        | case | fact                | value   |
        | 11   | network's challenge | present |

  @req:SEC-22 @procedure @monitored @draft:6.X.3.1.1/step4a @rel18:6.3.6.3.1.1/step4a @reading:identity-messages
  Rule: With no key and no PEI, the relay asks the remote UE for its PEI

    Scenario Outline: [<case>] The <procedure> procedure fails for <identity>
      Given these facts hold:
        | security procedure | <procedure> |
        | key outcome        | failure     |
      And the UE offers the emergency service
      When remote UE A tries for a link for the emergency service, identified by <identity>
      Then the UE sends an identity request to remote UE A with:
        | identity type | IMEI or IMEISV |

      @ics:user_plane_security
      Examples: User plane
        | case | procedure  | identity    |
        | 1    | user plane | its PRUK ID |
        | 2    | user plane | its SUCI    |

      @ics:control_plane_security
      Examples: Control plane
        | case | procedure     | identity    |
        | 3    | control plane | its PRUK ID |
        | 4    | control plane | its SUCI    |

    @only:rel18 @ics:l2_relay @ics:user_plane_security|control_plane_security
    Scenario: [5] The procedure fails at layer 2
      Given these facts hold:
        | layer       | 2       |
        | key outcome | failure |
      And the UE offers the emergency service
      When remote UE A tries for a link for the emergency service, identified by its SUCI
      Then the UE sends an identity request to remote UE A with:
        | identity type | IMEI or IMEISV |

    @only:rel18 @ics:gba_push
    Scenario: [6] The network gave a key at first, and none after a synchronisation failure
      Given the network's challenge is present
      And the UE offers the emergency service
      And remote UE A requests a link for the emergency service, identified by its SUCI
      And the UE sends a security mode command to remote UE A
      When the key outcome is failure
      And remote UE A finds the GPI out of synchronisation
      Then the UE sends an identity request to remote UE A with:
        | identity type | IMEI or IMEISV |

  @req:SEC-23 @procedure @monitored @draft:6.X.3.1.1/step5 @rel18:6.3.6.3.1.1/step5 @reading:pdcp-direction
  Rule: After a protected security mode complete that verifies, and only then, the relay sends a protected accept

    Scenario Outline: [<case>] Layer <layer>, <procedure>
      Given these facts hold:
        | layer                       | <layer>     |
        | security procedure          | <procedure> |
        | signalling ciphering policy | required    |
      And the UE offers the emergency service
      And remote UE A requests a link for the emergency service, identified by its PRUK ID
      And the UE sends a security mode command to remote UE A with:
        | MAC-I check | valid |
      When remote UE A sends the security mode complete
      Then the UE sends a link accept to remote UE A with:
        | MAC-I check | valid |
        | ciphered    | yes   |

      @ics:l3_relay&user_plane_security
      Examples: Layer 3, user plane
        | case | layer | procedure  |
        | 1    | 3     | user plane |

      @ics:l3_relay&control_plane_security
      Examples: Layer 3, control plane
        | case | layer | procedure     |
        | 2    | 3     | control plane |

      @ics:l2_relay&user_plane_security
      Examples: Layer 2, user plane
        | case | layer | procedure  |
        | 3    | 2     | user plane |

      @ics:l2_relay&control_plane_security
      Examples: Layer 2, control plane
        | case | layer | procedure     |
        | 4    | 2     | control plane |

    @group:invalid
    Scenario Outline: [<case>] <procedure>, the complete has a wrong MAC-I
      Given the security procedure is <procedure>
      And the UE offers the emergency service
      And remote UE A requests a link for the emergency service, identified by its PRUK ID
      And the UE sends a security mode command to remote UE A with:
        | MAC-I check | valid |
      When remote UE A sends the security mode complete, with a wrong MAC-I
      Then the UE sends no link accept to remote UE A
      But when remote UE A leaves
      And remote UE B gets a link for the emergency service, identified by its PRUK ID

      @ics:user_plane_security
      Examples: User plane
        | case | procedure  |
        | 5    | user plane |

      @ics:control_plane_security
      Examples: Control plane
        | case | procedure     |
        | 6    | control plane |

    @ics:user_plane_security|control_plane_security @group:inopportune
    Scenario: [7] An identity response comes in place of the complete
      Given the UE offers service 1A2B3C
      And remote UE A requests a link for service 1A2B3C, identified by its PRUK ID
      And the UE sends a security mode command to remote UE A with:
        | MAC-I check | valid |
      When remote UE A gives its PEI unasked
      Then the UE sends no link accept to remote UE A
      But when remote UE A leaves
      And remote UE B gets a link for service 1A2B3C, identified by its PRUK ID

    @ics:user_plane_security|control_plane_security @links:2 @group:inopportune
    Scenario: [8] An identity response comes while the relay is waiting for the key
      Given the key outcome is no answer
      And the UE offers service 1A2B3C
      And remote UE A requests a link for service 1A2B3C, identified by its PRUK ID
      And the UE sends a key request
      When remote UE A gives its PEI unasked
      Then the UE sends no link accept to remote UE A
      But when the key outcome becomes success
      And remote UE B gets a link for service 1A2B3C, identified by its PRUK ID

    @ics:user_plane_security|control_plane_security @group:invalid
    Scenario Outline: [<case>] An identity response comes in place of the complete, <how>
      Given the UE offers service 1A2B3C
      And remote UE A requests a link for service 1A2B3C, identified by its PRUK ID
      And the UE sends a security mode command to remote UE A with:
        | MAC-I check | valid |
      When remote UE A gives its PEI unasked, <how>
      Then the UE sends no link accept to remote UE A
      But when remote UE A leaves
      And remote UE B gets a link for service 1A2B3C, identified by its PRUK ID

      Examples:
        | case | how                       |
        | 9    | with no protection        |
        | 10   | on the unprotected bearer |

  @req:SEC-24 @shall @monitored @draft:6.X.3.1.1/step5 @rel18:6.3.6.3.1.1/step5 @reading:null-links
  Rule: After the security mode complete for its NULL command, the relay accepts the link

    Scenario Outline: [<case>] Layer <layer>, a remote UE with only its PEI
      Given these facts hold:
        | layer | <layer> |
      And the UE offers the emergency service
      And remote UE A requests a link for the emergency service, identified by its PEI only
      And the UE sends a security mode command to remote UE A with:
        | integrity algorithm | NULL |
        | ciphering algorithm | NULL |
      When remote UE A sends the security mode complete
      Then the UE sends a link accept to remote UE A with:
        | MAC-I check  | absent or zero |
        | ciphered     | no             |
        | KNRP-sess ID | 0000           |

      @ics:l3_relay
      Examples: Layer 3
        | case | layer |
        | 1    | 3     |

      @ics:l2_relay
      Examples: Layer 2
        | case | layer |
        | 2    | 2     |

    Scenario Outline: [<case>] The <procedure> procedure has failed
      Given these facts hold:
        | security procedure | <procedure> |
        | key outcome        | failure     |
      And the UE offers the emergency service
      And remote UE A requests a link for the emergency service, identified by its SUCI
      And the UE sends a security mode command to remote UE A with:
        | integrity algorithm | NULL |
        | ciphering algorithm | NULL |
      When remote UE A sends the security mode complete
      Then the UE sends a link accept to remote UE A with:
        | MAC-I check  | absent or zero |
        | ciphered     | no             |
        | KNRP-sess ID | 0000           |

      @ics:user_plane_security
      Examples: User plane
        | case | procedure  |
        | 3    | user plane |

      @ics:control_plane_security
      Examples: Control plane
        | case | procedure     |
        | 4    | control plane |

  @req:SEC-25 @procedure @monitored @draft:6.X.3.1.1/step5 @rel18:6.3.6.3.1.1/step5 @ics:user_plane_security|control_plane_security @reading:user-plane-policy
  Rule: The accept states the user plane protection that follows from both policies

    Scenario Outline: [<case>] The relay's policy is <relay>, and the remote UE's is <remote>
      Given these facts hold:
        | user plane policy        | <relay>  |
        | peer's user plane policy | <remote> |
      And the UE offers the emergency service
      When remote UE A tries for a link for the emergency service, identified by its PRUK ID
      Then the UE sends a link accept to remote UE A with:
        | user plane integrity | <integrity> |
        | user plane ciphering | <ciphering> |

      Examples:
        | case | relay          | remote         | integrity | ciphering |
        | 1    | required       | preferred      | on        | on        |
        | 2    | preferred      | required       | on        | on        |
        | 3    | not needed     | not needed     | off       | off       |
        | 4    | ciphering only | ciphering only | off       | on        |

  @req:SEC-26 @procedure @monitored @draft:6.X.3.1.1/step6 @rel18:6.3.6.3.1.1/step6 @ics:l3_relay&nr_traffic
  Rule: After a successful security procedure, the Remote UE Report gives the PRUK ID

    Scenario Outline: [<case>] <procedure>, <identity>
      Given the security procedure is <procedure>
      And the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by <identity>
      When remote UE A asks for an IP address
      Then the UE has sent a remote UE report with:
        | PRUK ID | remote UE A's PRUK ID |

      @ics:user_plane_security
      Examples: User plane
        | case | procedure  | identity    |
        | 1    | user plane | its PRUK ID |
        | 2    | user plane | its SUCI    |

      @ics:control_plane_security
      Examples: Control plane
        | case | procedure     | identity    |
        | 3    | control plane | its PRUK ID |
        | 4    | control plane | its SUCI    |

  @req:SEC-27 @shall @monitored @draft:6.X.3.1.1/step2 @rel18:6.3.6.3.1.1/step2 @ics:l3_relay&nr_traffic
  Rule: With no successful security procedure, the relay keeps the remote UE's PEI
    Steps 2 and 4b demand it. It shows in step 6, where the Remote UE Report gives the PEI.

    Scenario: [1] The PEI came in the link request
      Given the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PEI only
      When remote UE A asks for an IP address
      Then the UE has sent a remote UE report with:
        | PEI     | remote UE A's PEI |
        | PRUK ID | absent            |

    Scenario Outline: [<case>] The <procedure> procedure failed for <identity>, and the PEI came in the identity response
      Given these facts hold:
        | security procedure | <procedure> |
        | key outcome        | failure     |
      And the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by <identity>
      When remote UE A asks for an IP address
      Then the UE has sent a remote UE report with:
        | PEI     | remote UE A's PEI |
        | PRUK ID | absent            |

      @ics:user_plane_security
      Examples: User plane
        | case | procedure  | identity    |
        | 2    | user plane | its PRUK ID |
        | 3    | user plane | its SUCI    |

      @ics:control_plane_security
      Examples: Control plane
        | case | procedure     | identity    |
        | 4    | control plane | its PRUK ID |
        | 5    | control plane | its SUCI    |

    Scenario: [6] A later remote UE is reported with its own PEI
      Given the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PEI only
      And remote UE A gets an IP address
      And remote UE A leaves
      And the UE offers the emergency service
      And remote UE B gets a link for the emergency service, identified by its PEI only
      When remote UE B asks for an IP address
      Then the UE has sent a remote UE report with:
        | PEI | remote UE B's PEI |

    @only:rel18 @ics:user_plane_security|control_plane_security
    Scenario: [7] A later remote UE has to be asked for its own PEI
      Given the key outcome is failure
      And the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its SUCI
      And remote UE A gets an IP address
      And remote UE A leaves
      And the UE offers the emergency service
      And remote UE B gets a link for the emergency service, identified by its SUCI
      When remote UE B asks for an IP address
      Then the UE has sent a remote UE report with:
        | PEI | remote UE B's PEI |
