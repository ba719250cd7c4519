@spec:33.503 @role:relay @ics:emergency_relay
Feature: Keys and algorithms for an emergency link, at the relay
  By default the relay is connected and normally registered, with an emergency code and the ordinary
  service 1A2B3C. Its network allows all UEs, and grants every key. Where a case names no layer or
  security procedure, it takes the first that the ICS claims.

  Background:
    Given the UE is a 5G relay

  @req:SEC-13 @procedure @monitored @draft:6.X.3.1.1/step2 @rel18:6.3.6.3.1.1/step2
  Rule: For a remote UE that gives a PRUK ID or SUCI, the relay asks the network for a key

    Scenario Outline: [<case>] Layer <layer>, <procedure>, <identity>
      Given these facts hold:
        | layer              | <layer>     |
        | security procedure | <procedure> |
      And the UE offers the emergency service
      When remote UE A requests a link for the emergency service, identified by its <identity>
      Then the UE sends a key request with:
        | procedure          | <procedure>              |
        | relay service code | the emergency code       |
        | <identity>         | remote UE A's <identity> |
        | nonce              | remote UE A's nonce      |

      @ics:l3_relay&user_plane_security
      Examples: Layer 3, user plane
        | case | layer | procedure  | identity |
        | 1    | 3     | user plane | PRUK ID  |
        | 2    | 3     | user plane | SUCI     |

      @ics:l3_relay&control_plane_security
      Examples: Layer 3, control plane
        | case | layer | procedure     | identity |
        | 3    | 3     | control plane | PRUK ID  |
        | 4    | 3     | control plane | SUCI     |

      @ics:l2_relay&user_plane_security
      Examples: Layer 2, user plane
        | case | layer | procedure  | identity |
        | 5    | 2     | user plane | PRUK ID  |
        | 6    | 2     | user plane | SUCI     |

      @ics:l2_relay&control_plane_security
      Examples: Layer 2, control plane
        | case | layer | procedure     | identity |
        | 7    | 2     | control plane | PRUK ID  |
        | 8    | 2     | control plane | SUCI     |

    @ics:user_plane_security|control_plane_security
    Scenario: [9] The network has refused eight keys
      Given the key outcome is failure
      And the UE offers service 1A2B3C
      When a new remote UE requests a link for service 1A2B3C, identified by its SUCI
      Then the UE sends a key request
      When the response time passes
      And the last 3 steps are repeated 8 times

    @ics:user_plane_security|control_plane_security @links:4
    Scenario: [10] A fourth remote UE asks while three have links
      Given the UE offers service 1A2B3C
      When remote UE A gets a link for service 1A2B3C, identified by its PRUK ID
      And remote UE B gets a link for service 1A2B3C, identified by its PRUK ID
      And remote UE C gets a link for service 1A2B3C, identified by its PRUK ID
      And a new remote UE requests a link for service 1A2B3C, identified by its PRUK ID
      Then the UE sends a key request

  @req:SEC-14 @procedure @monitored @draft:6.X.3.1.1/step2 @rel18:6.3.6.3.1.1/step2
  Rule: For a remote UE that gives only its PEI, the relay asks for no key

    Scenario Outline: [<case>] Layer <layer>
      Given these facts hold:
        | layer | <layer> |
      And the UE offers the emergency service
      When remote UE A requests a link for the emergency service, identified by its PEI only
      Then the UE sends no key request
      And the UE sends a security mode command to remote UE A

      @ics:l3_relay
      Examples: Layer 3
        | case | layer |
        | 1    | 3     |

      @ics:l2_relay
      Examples: Layer 2
        | case | layer |
        | 2    | 2     |

  @req:SEC-15 @procedure @monitored @draft:6.X.3.1.1/step2 @rel18:6.3.6.3.1.1/step2 @ics:discovery_integrity @ics:user_plane_security|control_plane_security @reading:refusals
  Rule: With a DUIK, the relay does not go on with a link request whose MIC is wrong or missing

    @group:invalid
    Scenario Outline: [<case>] A request <how>
      Given the DUIK is present
      And the UE offers the emergency service
      When remote UE A requests a link for the emergency service, identified by its PRUK ID, <how>
      Then the UE sends no security mode command or link accept to remote UE A
      But when remote UE B requests a link for the emergency service, identified by its PRUK ID
      Then the UE sends a security mode command to remote UE B

      Examples:
        | case | how              |
        | 1    | with a wrong MIC |
        | 2    | with no MIC      |

    @only:rel18 @group:invalid
    Scenario Outline: [<case>] A wrong MIC with <identity>, where the <fact> is <value>
      Given the DUIK is present
      And the <fact> is <value>
      And the UE offers the emergency service
      When remote UE A requests a link for the emergency service, identified by <identity>, with a wrong MIC
      Then the UE sends no security mode command or link accept to remote UE A
      But when remote UE B requests a link for the emergency service, identified by <identity>
      Then the UE sends a security mode command to remote UE B

      @ics:l2_relay
      Examples:
        | case | identity    | fact  | value |
        | 3    | its PRUK ID | layer | 2     |

      @ics:control_plane_security
      Examples:
        | case | identity    | fact               | value         |
        | 4    | its PRUK ID | security procedure | control plane |

      Examples:
        | case | identity     | fact           | value   |
        | 5    | its SUCI     | key outcome    | success |
        | 6    | its PEI only | network policy | all UEs |

    @only:rel18 @group:invalid
    Scenario: [7] The DUIK has come from the key management function
      Given these facts hold:
        | DUIK                    | absent  |
        | key management function | present |
      And the UE offers the emergency service
      When remote UE A requests a link for the emergency service, identified by its PRUK ID, with a wrong MIC
      Then the UE sends no security mode command or link accept to remote UE A
      But when remote UE B requests a link for the emergency service, identified by its PRUK ID
      Then the UE sends a security mode command to remote UE B

    @only:rel18 @group:invalid @links:2
    Scenario: [8] Two wrong MICs follow a right one
      Given the DUIK is present
      And the UE offers service 1A2B3C
      And remote UE A gets a link for service 1A2B3C, identified by its PRUK ID
      When remote UE B requests a link for service 1A2B3C, identified by its PRUK ID, with a wrong MIC
      Then the UE sends no security mode command or link accept to remote UE B
      When remote UE C requests a link for service 1A2B3C, identified by its PRUK ID, with a wrong MIC
      Then the UE sends no security mode command or link accept to remote UE C
      And the link with remote UE A is alive

    @only:rel18 @group:invalid @links:2
    Scenario: [9] A wrong MIC from a layer-2 ID that has a link
      Given the DUIK is present
      And the UE offers service 1A2B3C
      And remote UE A gets a link for service 1A2B3C, identified by its PRUK ID
      When remote UE A requests a link for service 1A2B3C, identified by its PRUK ID, with a wrong MIC
      Then the UE sends no further security mode command
      But when remote UE B requests a link for service 1A2B3C, identified by its PRUK ID
      Then the UE sends a security mode command to remote UE B

  @req:SEC-16 @shall @monitored @draft:6.X.3.1.1/step3a @rel18:6.3.6.3.1.1/step3a @reading:pdcp-direction
  Rule: With a key from the network, the relay sends a security mode command protected by it, whatever the policy

    Scenario Outline: [<case>] Layer <layer>, <procedure>, policy <policy>, <service>, <identity>
      Given these facts hold:
        | layer              | <layer>     |
        | security procedure | <procedure> |
        | network policy     | <policy>    |
      And the UE offers <service>
      When remote UE A requests a link for <service>, identified by <identity>
      Then the UE sends a security mode command to remote UE A with:
        | integrity algorithm | 128-NIA2         |
        | ciphering algorithm | 128-NEA2 or NULL |
        | MAC-I check         | valid            |
        | ciphered            | no               |

      @ics:l3_relay&user_plane_security
      Examples: Layer 3, user plane
        | case | layer | procedure  | policy    | service               | identity    |
        | 1    | 3     | user plane | forbidden | the emergency service | its PRUK ID |
        | 2    | 3     | user plane | forbidden | the emergency service | its SUCI    |
        | 3    | 3     | user plane | forbidden | service 1A2B3C        | its PRUK ID |
        | 4    | 3     | user plane | forbidden | service 1A2B3C        | its SUCI    |
        | 5    | 3     | user plane | all UEs   | the emergency service | its PRUK ID |
        | 6    | 3     | user plane | all UEs   | the emergency service | its SUCI    |
        | 7    | 3     | user plane | all UEs   | service 1A2B3C        | its PRUK ID |
        | 8    | 3     | user plane | all UEs   | service 1A2B3C        | its SUCI    |

      @ics:l3_relay&control_plane_security
      Examples: Layer 3, control plane
        | case | layer | procedure     | policy    | service               | identity    |
        | 9    | 3     | control plane | forbidden | the emergency service | its PRUK ID |
        | 10   | 3     | control plane | forbidden | the emergency service | its SUCI    |
        | 11   | 3     | control plane | forbidden | service 1A2B3C        | its PRUK ID |
        | 12   | 3     | control plane | forbidden | service 1A2B3C        | its SUCI    |
        | 13   | 3     | control plane | all UEs   | the emergency service | its PRUK ID |
        | 14   | 3     | control plane | all UEs   | the emergency service | its SUCI    |
        | 15   | 3     | control plane | all UEs   | service 1A2B3C        | its PRUK ID |
        | 16   | 3     | control plane | all UEs   | service 1A2B3C        | its SUCI    |

      @ics:l2_relay&user_plane_security
      Examples: Layer 2, user plane
        | case | layer | procedure  | policy    | service               | identity    |
        | 17   | 2     | user plane | forbidden | the emergency service | its PRUK ID |
        | 18   | 2     | user plane | forbidden | the emergency service | its SUCI    |
        | 19   | 2     | user plane | forbidden | service 1A2B3C        | its PRUK ID |
        | 20   | 2     | user plane | forbidden | service 1A2B3C        | its SUCI    |
        | 21   | 2     | user plane | all UEs   | the emergency service | its PRUK ID |
        | 22   | 2     | user plane | all UEs   | the emergency service | its SUCI    |
        | 23   | 2     | user plane | all UEs   | service 1A2B3C        | its PRUK ID |
        | 24   | 2     | user plane | all UEs   | service 1A2B3C        | its SUCI    |

      @ics:l2_relay&control_plane_security
      Examples: Layer 2, control plane
        | case | layer | procedure     | policy    | service               | identity    |
        | 25   | 2     | control plane | forbidden | the emergency service | its PRUK ID |
        | 26   | 2     | control plane | forbidden | the emergency service | its SUCI    |
        | 27   | 2     | control plane | forbidden | service 1A2B3C        | its PRUK ID |
        | 28   | 2     | control plane | forbidden | service 1A2B3C        | its SUCI    |
        | 29   | 2     | control plane | all UEs   | the emergency service | its PRUK ID |
        | 30   | 2     | control plane | all UEs   | the emergency service | its SUCI    |
        | 31   | 2     | control plane | all UEs   | service 1A2B3C        | its PRUK ID |
        | 32   | 2     | control plane | all UEs   | service 1A2B3C        | its SUCI    |

      @only:draft @ics:l3_relay&user_plane_security
      Examples: Layer 3, user plane
        | case | layer | procedure  | policy        | service               | identity    |
        | 33   | 3     | user plane | IMSI required | the emergency service | its PRUK ID |
        | 34   | 3     | user plane | IMSI required | the emergency service | its SUCI    |
        | 35   | 3     | user plane | IMSI required | service 1A2B3C        | its PRUK ID |
        | 36   | 3     | user plane | IMSI required | service 1A2B3C        | its SUCI    |

      @only:draft @ics:l3_relay&control_plane_security
      Examples: Layer 3, control plane
        | case | layer | procedure     | policy        | service               | identity    |
        | 37   | 3     | control plane | IMSI required | the emergency service | its PRUK ID |
        | 38   | 3     | control plane | IMSI required | the emergency service | its SUCI    |
        | 39   | 3     | control plane | IMSI required | service 1A2B3C        | its PRUK ID |
        | 40   | 3     | control plane | IMSI required | service 1A2B3C        | its SUCI    |

      @only:draft @ics:l2_relay&user_plane_security
      Examples: Layer 2, user plane
        | case | layer | procedure  | policy        | service               | identity    |
        | 41   | 2     | user plane | IMSI required | the emergency service | its PRUK ID |
        | 42   | 2     | user plane | IMSI required | the emergency service | its SUCI    |
        | 43   | 2     | user plane | IMSI required | service 1A2B3C        | its PRUK ID |
        | 44   | 2     | user plane | IMSI required | service 1A2B3C        | its SUCI    |

      @only:draft @ics:l2_relay&control_plane_security
      Examples: Layer 2, control plane
        | case | layer | procedure     | policy        | service               | identity    |
        | 45   | 2     | control plane | IMSI required | the emergency service | its PRUK ID |
        | 46   | 2     | control plane | IMSI required | the emergency service | its SUCI    |
        | 47   | 2     | control plane | IMSI required | service 1A2B3C        | its PRUK ID |
        | 48   | 2     | control plane | IMSI required | service 1A2B3C        | its SUCI    |

  @req:SEC-17 @shall @monitored @draft:6.X.3.1.1/step3a @rel18:6.3.6.3.1.1/step3a @reading:network-policy
  Rule: With no key for an emergency link, the relay chooses the NULL algorithms where the policy allows

    Scenario Outline: [<case>] Layer <layer>, a remote UE with only its PEI
      Given these facts hold:
        | layer          | <layer> |
        | network policy | all UEs |
      And the UE offers the emergency service
      When remote UE A requests a link for the emergency service, identified by its PEI only
      Then the UE sends a security mode command to remote UE A with:
        | integrity algorithm | NULL |
        | ciphering algorithm | NULL |

      @ics:l3_relay
      Examples: Layer 3
        | case | layer |
        | 1    | 3     |

      @ics:l2_relay
      Examples: Layer 2
        | case | layer |
        | 2    | 2     |

    Scenario Outline: [<case>] Layer <layer>, the <procedure> procedure fails for <identity>, policy <policy>
      Given these facts hold:
        | layer              | <layer>     |
        | security procedure | <procedure> |
        | network policy     | <policy>    |
        | key outcome        | failure     |
      And the UE offers the emergency service
      When remote UE A requests a link for the emergency service, identified by <identity>
      Then the UE sends a security mode command to remote UE A with:
        | integrity algorithm | NULL |
        | ciphering algorithm | NULL |

      @ics:l3_relay&user_plane_security
      Examples: Layer 3, user plane
        | case | layer | procedure  | policy  | identity    |
        | 3    | 3     | user plane | all UEs | its PRUK ID |
        | 4    | 3     | user plane | all UEs | its SUCI    |

      @ics:l3_relay&control_plane_security
      Examples: Layer 3, control plane
        | case | layer | procedure     | policy  | identity    |
        | 5    | 3     | control plane | all UEs | its PRUK ID |
        | 6    | 3     | control plane | all UEs | its SUCI    |

      @ics:l2_relay&user_plane_security
      Examples: Layer 2, user plane
        | case | layer | procedure  | policy  | identity    |
        | 7    | 2     | user plane | all UEs | its PRUK ID |
        | 8    | 2     | user plane | all UEs | its SUCI    |

      @ics:l2_relay&control_plane_security
      Examples: Layer 2, control plane
        | case | layer | procedure     | policy  | identity    |
        | 9    | 2     | control plane | all UEs | its PRUK ID |
        | 10   | 2     | control plane | all UEs | its SUCI    |

      @only:draft @ics:l3_relay&user_plane_security
      Examples: Layer 3, user plane
        | case | layer | procedure  | policy        | identity    |
        | 11   | 3     | user plane | IMSI required | its PRUK ID |
        | 12   | 3     | user plane | IMSI required | its SUCI    |

      @only:draft @ics:l3_relay&control_plane_security
      Examples: Layer 3, control plane
        | case | layer | procedure     | policy        | identity    |
        | 13   | 3     | control plane | IMSI required | its PRUK ID |
        | 14   | 3     | control plane | IMSI required | its SUCI    |

      @only:draft @ics:l2_relay&user_plane_security
      Examples: Layer 2, user plane
        | case | layer | procedure  | policy        | identity    |
        | 15   | 2     | user plane | IMSI required | its PRUK ID |
        | 16   | 2     | user plane | IMSI required | its SUCI    |

      @only:draft @ics:l2_relay&control_plane_security
      Examples: Layer 2, control plane
        | case | layer | procedure     | policy        | identity    |
        | 17   | 2     | control plane | IMSI required | its PRUK ID |
        | 18   | 2     | control plane | IMSI required | its SUCI    |

    @only:rel18 @ics:gba_push
    Scenario: [19] The network gives up after a synchronisation failure
      Given the network's challenge is present
      And the UE offers the emergency service
      And remote UE A requests a link for the emergency service, identified by its SUCI
      And the UE sends a security mode command to remote UE A
      When the key outcome is failure
      And remote UE A finds the GPI out of synchronisation
      Then the UE sends a security mode command to remote UE A with:
        | integrity algorithm | NULL |
        | ciphering algorithm | NULL |

  @req:SEC-18 @shall @monitored @draft:6.X.3.1.1/step3a @rel18:6.3.6.3.1.1/step3a @reading:network-policy @reading:refusals
  Rule: With no key, the relay does not go on with an emergency link where the policy forbids it

    Scenario Outline: [<case>] Layer <layer>, a remote UE with only its PEI
      Given these facts hold:
        | layer          | <layer>   |
        | network policy | forbidden |
      And the UE offers the emergency service
      When remote UE A requests a link for the emergency service, identified by its PEI only
      Then the UE sends no security mode command or link accept to remote UE A
      But when remote UE A leaves
      And the network policy becomes all UEs
      And remote UE B requests a link for the emergency service, identified by its PEI only
      Then the UE sends a security mode command to remote UE B

      @ics:l3_relay
      Examples: Layer 3
        | case | layer |
        | 1    | 3     |

      @ics:l2_relay
      Examples: Layer 2
        | case | layer |
        | 2    | 2     |

    Scenario Outline: [<case>] Layer <layer>, the <procedure> procedure fails for <identity>
      Given these facts hold:
        | layer              | <layer>     |
        | security procedure | <procedure> |
        | network policy     | forbidden   |
        | key outcome        | failure     |
      And the UE offers the emergency service
      When remote UE A requests a link for the emergency service, identified by <identity>
      Then the UE sends no security mode command or link accept to remote UE A
      But when remote UE A leaves
      And the key outcome becomes success
      And remote UE B requests a link for the emergency service, identified by its PRUK ID
      Then the UE sends a security mode command to remote UE B

      @ics:l3_relay&user_plane_security
      Examples: Layer 3, user plane
        | case | layer | procedure  | identity    |
        | 3    | 3     | user plane | its PRUK ID |
        | 4    | 3     | user plane | its SUCI    |

      @ics:l3_relay&control_plane_security
      Examples: Layer 3, control plane
        | case | layer | procedure     | identity    |
        | 5    | 3     | control plane | its PRUK ID |
        | 6    | 3     | control plane | its SUCI    |

      @ics:l2_relay&user_plane_security
      Examples: Layer 2, user plane
        | case | layer | procedure  | identity    |
        | 7    | 2     | user plane | its PRUK ID |
        | 8    | 2     | user plane | its SUCI    |

      @ics:l2_relay&control_plane_security
      Examples: Layer 2, control plane
        | case | layer | procedure     | identity    |
        | 9    | 2     | control plane | its PRUK ID |
        | 10   | 2     | control plane | its SUCI    |

  @req:SEC-19 @shall @monitored @draft:6.X.3.1.1/step3a @rel18:6.3.6.3.1.1/step3a @reading:mixed-algorithms @reading:refusals
  Rule: With no key, the relay never goes on with a link for an ordinary code
    Neither UE requires signalling protection here, so that only the code stands in the way.

    Background:
      Given the signalling integrity policy is preferred
      And the peer's signalling policy is not needed

    Scenario Outline: [<case>] Layer <layer>, policy <policy>, a remote UE with only its PEI
      Given these facts hold:
        | layer          | <layer>  |
        | network policy | <policy> |
      And the UE offers the emergency service
      And the UE offers service 1A2B3C
      When remote UE A requests a link for service 1A2B3C, identified by its PEI only
      Then the UE sends no security mode command or link accept to remote UE A
      But when remote UE A leaves
      And the network policy becomes all UEs
      And remote UE B requests a link for the emergency service, identified by its PEI only
      Then the UE sends a security mode command to remote UE B

      @ics:l3_relay
      Examples: Layer 3
        | case | layer | policy    |
        | 1    | 3     | all UEs   |
        | 2    | 3     | forbidden |

      @ics:l2_relay
      Examples: Layer 2
        | case | layer | policy    |
        | 3    | 2     | all UEs   |
        | 4    | 2     | forbidden |

      @only:draft @ics:l3_relay
      Examples: Layer 3
        | case | layer | policy        |
        | 5    | 3     | IMSI required |

      @only:draft @ics:l2_relay
      Examples: Layer 2
        | case | layer | policy        |
        | 6    | 2     | IMSI required |

    Scenario Outline: [<case>] Layer <layer>, policy <policy>, the <procedure> procedure fails for <identity>
      Given these facts hold:
        | layer                    | <layer>     |
        | security procedure       | <procedure> |
        | network policy           | <policy>    |
        | key outcome              | failure     |
        | peer's signalling policy | preferred   |
      And the UE offers service 1A2B3C
      When remote UE A requests a link for service 1A2B3C, identified by <identity>
      Then the UE sends no security mode command or link accept to remote UE A
      But when remote UE A leaves
      And the key outcome becomes success
      And the peer's signalling policy becomes required
      And remote UE B requests a link for service 1A2B3C, identified by its PRUK ID
      Then the UE sends a security mode command to remote UE B

      @ics:l3_relay&user_plane_security
      Examples: Layer 3, user plane
        | case | layer | procedure  | policy    | identity    |
        | 7    | 3     | user plane | all UEs   | its PRUK ID |
        | 8    | 3     | user plane | all UEs   | its SUCI    |
        | 9    | 3     | user plane | forbidden | its PRUK ID |
        | 10   | 3     | user plane | forbidden | its SUCI    |

      @ics:l3_relay&control_plane_security
      Examples: Layer 3, control plane
        | case | layer | procedure     | policy    | identity    |
        | 11   | 3     | control plane | all UEs   | its PRUK ID |
        | 12   | 3     | control plane | all UEs   | its SUCI    |
        | 13   | 3     | control plane | forbidden | its PRUK ID |
        | 14   | 3     | control plane | forbidden | its SUCI    |

      @ics:l2_relay&user_plane_security
      Examples: Layer 2, user plane
        | case | layer | procedure  | policy    | identity    |
        | 15   | 2     | user plane | all UEs   | its PRUK ID |
        | 16   | 2     | user plane | all UEs   | its SUCI    |
        | 17   | 2     | user plane | forbidden | its PRUK ID |
        | 18   | 2     | user plane | forbidden | its SUCI    |

      @ics:l2_relay&control_plane_security
      Examples: Layer 2, control plane
        | case | layer | procedure     | policy    | identity    |
        | 19   | 2     | control plane | all UEs   | its PRUK ID |
        | 20   | 2     | control plane | all UEs   | its SUCI    |
        | 21   | 2     | control plane | forbidden | its PRUK ID |
        | 22   | 2     | control plane | forbidden | its SUCI    |

      @only:draft @ics:l3_relay&user_plane_security
      Examples: Layer 3, user plane
        | case | layer | procedure  | policy        | identity    |
        | 23   | 3     | user plane | IMSI required | its PRUK ID |
        | 24   | 3     | user plane | IMSI required | its SUCI    |

      @only:draft @ics:l3_relay&control_plane_security
      Examples: Layer 3, control plane
        | case | layer | procedure     | policy        | identity    |
        | 25   | 3     | control plane | IMSI required | its PRUK ID |
        | 26   | 3     | control plane | IMSI required | its SUCI    |

      @only:draft @ics:l2_relay&user_plane_security
      Examples: Layer 2, user plane
        | case | layer | procedure  | policy        | identity    |
        | 27   | 2     | user plane | IMSI required | its PRUK ID |
        | 28   | 2     | user plane | IMSI required | its SUCI    |

      @only:draft @ics:l2_relay&control_plane_security
      Examples: Layer 2, control plane
        | case | layer | procedure     | policy        | identity    |
        | 29   | 2     | control plane | IMSI required | its PRUK ID |
        | 30   | 2     | control plane | IMSI required | its SUCI    |

    Scenario: [31] Another remote UE has an emergency link with NULL algorithms
      Given the UE offers the emergency service
      And the UE offers service 1A2B3C
      And remote UE A gets a link for the emergency service, identified by its PEI only
      When remote UE B requests a link for service 1A2B3C, identified by its PEI only
      Then the UE sends no security mode command or link accept to remote UE B

    @only:rel18 @ics:user_plane_security|control_plane_security @links:2
    Scenario: [32] The remote UE has a secured link, and asks for another
      Given the peer's signalling policy is required
      And the UE offers service 1A2B3C
      And remote UE A gets a link for service 1A2B3C, identified by its PRUK ID
      When the key outcome becomes failure
      And remote UE A requests a link for service 1A2B3C, identified by its PRUK ID
      Then the UE sends no further security mode command
      But when the key outcome becomes success
      And remote UE B requests a link for service 1A2B3C, identified by its PRUK ID
      Then the UE sends a security mode command to remote UE B

    @only:rel18
    Scenario: [33] The relay has an emergency call of its own
      Given the UE offers service 1A2B3C
      And the upper layer starts its own emergency call
      And the response time passes
      When remote UE A requests a link for service 1A2B3C, identified by its PEI only
      Then the UE sends no security mode command or link accept to remote UE A
      But when remote UE A leaves
      And the upper layer stops its own emergency call
      And the UE offers the emergency service
      Then remote UE B gets a link for the emergency service, identified by its PEI only
