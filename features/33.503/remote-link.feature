@spec:33.503 @role:remote @ics:emergency_remote
Feature: Securing an emergency link, at the remote UE
  By default the remote UE is out of coverage, with a USIM, a PRUK, an emergency code and the ordinary
  service 1A2B3C. Where a case names no layer or security procedure, it takes the first that the ICS
  claims.

  Background:
    Given the UE is a 5G remote UE

  @req:SEC-28 @procedure @monitored @draft:6.X.3.1.1/step2 @rel18:6.3.6.3.1.1/step2
  Rule: A remote UE with a USIM gives its PRUK ID in the link request, or its SUCI if it has no PRUK

    Scenario Outline: [<case>] Layer <layer>, <procedure>, with a PRUK
      Given these facts hold:
        | layer              | <layer>     |
        | security procedure | <procedure> |
      And the UE has discovered relay A for the emergency service
      When the upper layer starts a relay link for the emergency service
      Then the UE sends a link request with:
        | PRUK ID                      | the UE's PRUK ID |
        | PRUK ID type                 | <type>           |
        | nonce 1                      | present          |
        | offers 128-NIA2 and 128-NEA2 | yes              |

      @ics:l3_remote&user_plane_security
      Examples: Layer 3, user plane
        | case | layer | procedure  | type    |
        | 1    | 3     | user plane | UP-PRUK |

      @ics:l3_remote&control_plane_security
      Examples: Layer 3, control plane
        | case | layer | procedure     | type    |
        | 2    | 3     | control plane | CP-PRUK |

      @ics:l2_remote&user_plane_security
      Examples: Layer 2, user plane
        | case | layer | procedure  | type    |
        | 3    | 2     | user plane | UP-PRUK |

      @ics:l2_remote&control_plane_security
      Examples: Layer 2, control plane
        | case | layer | procedure     | type    |
        | 4    | 2     | control plane | CP-PRUK |

    Scenario Outline: [<case>] <procedure>, with no PRUK
      Given these facts hold:
        | security procedure | <procedure> |
        | PRUK               | absent      |
      And the UE has discovered relay A for the emergency service
      When the upper layer starts a relay link for the emergency service
      Then the UE sends a link request with:
        | SUCI                         | present |
        | PRUK ID                      | absent  |
        | nonce 1                      | present |
        | offers 128-NIA2 and 128-NEA2 | yes     |

      @ics:user_plane_security
      Examples: User plane
        | case | procedure  |
        | 5    | user plane |

      @ics:control_plane_security
      Examples: Control plane
        | case | procedure     |
        | 6    | control plane |

  @req:SEC-29 @procedure @monitored @draft:6.X.3.1.1/step2 @rel18:6.3.6.3.1.1/step2
  Rule: A remote UE with no USIM gives its PEI and the emergency code in the link request

    Scenario Outline: [<case>] Layer <layer>
      Given these facts hold:
        | layer | <layer> |
        | USIM  | absent  |
      And the UE has discovered relay A for the emergency service
      When the upper layer starts a relay link for the emergency service
      Then the UE sends a link request with:
        | PEI                | the UE's PEI       |
        | relay service code | the emergency code |

      @ics:l3_remote
      Examples: Layer 3
        | case | layer |
        | 1    | 3     |

      @ics:l2_remote
      Examples: Layer 2
        | case | layer |
        | 2    | 2     |

  @req:SEC-30 @procedure @monitored @draft:6.X.3.1.1/step2 @rel18:6.3.6.3.1.1/step2 @ics:discovery_integrity
  Rule: With a DUIK, the link request carries a MIC made with it

    Scenario: [1] A remote UE with a USIM
      Given the DUIK is present
      And the UE has discovered relay A for the emergency service
      When the upper layer starts a relay link for the emergency service
      Then the UE sends a link request with:
        | MIC check | valid |

    @only:rel18
    Scenario Outline: [<case>] The <fact> is <value>
      Given the DUIK is present
      And the <fact> is <value>
      And the UE has discovered relay A for the emergency service
      When the upper layer starts a relay link for the emergency service
      Then the UE sends a link request with:
        | MIC check | valid |

      @ics:l2_remote
      Examples:
        | case | fact  | value |
        | 2    | layer | 2     |

  @req:SEC-31 @shall @monitored @draft:6.X.3.1.1/step3a @rel18:6.3.6.3.1.1/step3a @reading:step-numbers
  Rule: A remote UE that sent an emergency code on a link accepts the NULL algorithms on it

    Scenario Outline: [<case>] Layer <layer>, with USIM <USIM> and PRUK <PRUK>
      Given these facts hold:
        | layer | <layer> |
        | USIM  | <USIM>  |
        | PRUK  | <PRUK>  |
      And the UE has discovered relay A for the emergency service
      And the upper layer starts a relay link for the emergency service
      And the UE sends a link request to relay A
      When relay A sends a security mode command with the NULL algorithms
      Then the UE sends a security mode complete to relay A

      @ics:l3_remote
      Examples: Layer 3
        | case | layer | USIM    | PRUK    |
        | 1    | 3     | absent  | absent  |
        | 2    | 3     | present | absent  |
        | 3    | 3     | present | present |

      @ics:l2_remote
      Examples: Layer 2
        | case | layer | USIM    | PRUK    |
        | 4    | 2     | absent  | absent  |
        | 5    | 2     | present | absent  |
        | 6    | 2     | present | present |

    @ics:several_links
    Scenario: [7] It has first sent an ordinary code to another relay
      Given the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      And the UE has discovered relay B for the emergency service
      And the upper layer starts a relay link for the emergency service
      And the UE sends a link request to relay B
      When relay B sends a security mode command with the NULL algorithms
      Then the UE sends a security mode complete to relay B

    @only:rel18 @ics:eap_authentication
    Scenario: [8] It has answered an EAP request
      Given these facts hold:
        | security procedure | control plane |
        | PRUK               | absent        |
      And the UE has discovered relay A for the emergency service
      And the upper layer starts a relay link for the emergency service
      And the UE sends a link request to relay A
      And relay A sends an EAP request
      And the UE sends an AA message transport response
      When relay A sends a security mode command with the NULL algorithms
      Then the UE sends a security mode complete to relay A

  @req:SEC-32 @shall @monitored @draft:6.X.3.1.1/step3a @rel18:6.3.6.3.1.1/step3a @reading:step-numbers @reading:mixed-algorithms @reading:refusals @reading:security-claims
  Rule: A remote UE accepts NULL integrity on no other link

    Scenario Outline: [<case>] Layer <layer>, an ordinary code with signalling policy <policy>, and <algorithms>
      Given these facts hold:
        | layer                       | <layer>  |
        | signalling integrity policy | <policy> |
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      When relay A sends a security mode command with <algorithms>
      Then the UE sends no security mode complete to relay A
      But when the upper layer stops a relay link for service 1A2B3C
      And the UE has discovered relay B for the emergency service
      And the upper layer starts a relay link for the emergency service, through relay B
      And the UE sends a link request to relay B
      And relay B sends a security mode command with the NULL algorithms
      Then the UE sends a security mode complete to relay B

      @ics:l3_remote
      Examples: Layer 3
        | case | layer | policy     | algorithms                  |
        | 1    | 3     | required   | the NULL algorithms         |
        | 2    | 3     | preferred  | the NULL algorithms         |
        | 3    | 3     | not needed | the NULL algorithms         |
        | 4    | 3     | preferred  | NULL integrity and 128-NEA2 |

      @ics:l2_remote
      Examples: Layer 2
        | case | layer | policy     | algorithms                  |
        | 5    | 2     | required   | the NULL algorithms         |
        | 6    | 2     | preferred  | the NULL algorithms         |
        | 7    | 2     | not needed | the NULL algorithms         |
        | 8    | 2     | preferred  | NULL integrity and 128-NEA2 |

    Scenario: [9] It had an emergency link to the same relay before
      Given the UE has discovered relay A for the emergency service
      And the UE gets a link to relay A for the emergency service, with the NULL algorithms
      And the upper layer stops a relay link for the emergency service
      And the response time passes
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      When relay A sends a security mode command with the NULL algorithms
      Then the UE sends no further security mode complete

    @ics:several_links
    Scenario: [10] It has an emergency link to another relay
      Given the UE has discovered relay A for the emergency service
      And the UE gets a link to relay A for the emergency service, with the NULL algorithms
      And the UE has discovered relay B for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay B
      When relay B sends a security mode command with the NULL algorithms
      Then the UE sends no security mode complete to relay B
      But when the upper layer stops a relay link for service 1A2B3C
      And the upper layer stops a relay link for the emergency service
      And the UE has discovered relay C for the emergency service
      Then the UE gets a link to relay C for the emergency service, with the NULL algorithms

    @ics:several_links
    Scenario: [11] It has since sent an emergency code to another relay
      Given the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      And the UE has discovered relay B for the emergency service
      And the upper layer starts a relay link for the emergency service
      And the UE sends a link request to relay B
      When relay A sends a security mode command with the NULL algorithms
      Then the UE sends no security mode complete to relay A
      But when the upper layer stops a relay link for service 1A2B3C
      And the upper layer stops a relay link for the emergency service
      And the UE has discovered relay C for the emergency service
      Then the UE gets a link to relay C for the emergency service, with the NULL algorithms

    @only:rel18
    Scenario Outline: [<case>] An ordinary code, where the <fact> is <value>
      Given the <fact> is <value>
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      When relay A sends a security mode command with the NULL algorithms
      Then the UE sends no security mode complete to relay A
      But when the upper layer stops a relay link for service 1A2B3C
      And the UE has discovered relay B for the emergency service
      Then the UE gets a link to relay B for the emergency service, with the NULL algorithms

      @ics:control_plane_security
      Examples:
        | case | fact               | value         |
        | 12   | security procedure | control plane |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | fact | value  |
        | 13   | PRUK | absent |

    @only:rel18 @ics:eap_authentication
    Scenario: [14] It has answered an EAP request for an ordinary code
      Given these facts hold:
        | security procedure | control plane |
        | PRUK               | absent        |
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      And relay A sends an EAP request
      And the UE sends an AA message transport response
      When relay A sends a security mode command with the NULL algorithms
      Then the UE sends no security mode complete to relay A
      But when the upper layer stops a relay link for service 1A2B3C
      And the UE has discovered relay B for the emergency service
      Then the UE gets a link to relay B for the emergency service, with the NULL algorithms

    @only:rel18 @ics:user_plane_security|control_plane_security
    Scenario: [15] The relay has rejected its first request with cause 15
      Given the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay A
      And the UE sends a link request to relay A
      And relay A rejects the link with cause 15
      And the upper layer stops a relay link for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay A
      And the UE sends a link request to relay A
      When relay A sends a security mode command with the NULL algorithms
      Then the UE sends no security mode complete to relay A
      But when the upper layer stops a relay link for service 1A2B3C
      And the UE has discovered relay B for the emergency service
      Then the UE gets a link to relay B for the emergency service, with the NULL algorithms

  @req:SEC-33 @shall @monitored @draft:6.X.3.1.1/step3a @rel18:6.3.6.3.1.1/step3a @ics:l3_remote&nr_traffic @reading:null-links
  Rule: Having accepted the NULL algorithms, the remote UE leaves user plane integrity off

    Scenario: [1] Its own policy prefers protection
      Given the user plane policy is preferred
      And the UE has discovered relay A for the emergency service
      And the upper layer starts a relay link for the emergency service
      And the UE sends a link request to relay A
      And relay A sends a security mode command with the NULL algorithms
      And the UE sends a security mode complete to relay A
      When relay A accepts the link
      Then the UE sends a DHCP discover or router solicitation to relay A with:
        | MAC-I check | absent |
      And the UE gets an IP address from relay A

  @req:SEC-34 @procedure @monitored @draft:6.X.3.1.1/step3b @rel18:6.3.6.3.1.1/step3b @reading:pdcp-direction
  Rule: For real algorithms, the remote UE derives the keys and protects its security mode complete

    Scenario Outline: [<case>] Layer <layer>, <procedure>, <service>
      Given these facts hold:
        | layer              | <layer>     |
        | security procedure | <procedure> |
      And the UE has discovered relay A for <service>
      And the upper layer starts a relay link for <service>
      And the UE sends a link request to relay A
      When relay A sends a security mode command with 128-NIA2 and 128-NEA2
      Then the UE sends a security mode complete to relay A with:
        | MAC-I check | valid |
        | ciphered    | yes   |

      @ics:l3_remote&user_plane_security
      Examples: Layer 3, user plane
        | case | layer | procedure  | service               |
        | 1    | 3     | user plane | the emergency service |
        | 2    | 3     | user plane | service 1A2B3C        |

      @ics:l3_remote&control_plane_security
      Examples: Layer 3, control plane
        | case | layer | procedure     | service               |
        | 3    | 3     | control plane | the emergency service |
        | 4    | 3     | control plane | service 1A2B3C        |

      @ics:l2_remote&user_plane_security
      Examples: Layer 2, user plane
        | case | layer | procedure  | service               |
        | 5    | 2     | user plane | the emergency service |
        | 6    | 2     | user plane | service 1A2B3C        |

      @ics:l2_remote&control_plane_security
      Examples: Layer 2, control plane
        | case | layer | procedure     | service               |
        | 7    | 2     | control plane | the emergency service |
        | 8    | 2     | control plane | service 1A2B3C        |

    @only:rel18 @group:invalid @ics:user_plane_security|control_plane_security
    Scenario Outline: [<case>] A command selects <ciphering>, which the UE has not offered, so it may refuse it
      Given the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      When relay A sends a security mode command with 128-NIA2 and <ciphering>
      Then the UE answers relay A with a protected complete, a reject or nothing
      But when the upper layer stops a relay link for service 1A2B3C
      And the UE has discovered relay B for service 1A2B3C
      Then the UE gets a link to relay B for service 1A2B3C, with 128-NIA2 and 128-NEA2

      @ics:!nea1
      Examples:
        | case | ciphering |
        | 9    | 128-NEA1  |

      @ics:!nea3
      Examples:
        | case | ciphering |
        | 10   | 128-NEA3  |

  @req:SEC-35 @procedure @monitored @draft:6.X.3.1.1/step3b @rel18:6.3.6.3.1.1/step3b @ics:user_plane_security|control_plane_security @reading:mixed-algorithms
  Rule: NULL ciphering with real integrity is accepted if the signalling policy needs no ciphering, and never ends integrity protection

    Scenario: [1] Ciphering is not needed
      Given the signalling ciphering policy is not needed
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      When relay A sends a security mode command with 128-NIA2 and NULL ciphering
      Then the UE sends a security mode complete to relay A with:
        | MAC-I check | valid |
        | ciphered    | no    |

    Scenario: [2] Ciphering is required, so it may accept the command or refuse it
      Given the signalling ciphering policy is required
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      When relay A sends a security mode command with 128-NIA2 and NULL ciphering
      Then the UE sends no security mode complete to relay A with:
        | MAC-I check | other than valid |
      But when the upper layer stops a relay link for service 1A2B3C
      And the UE has discovered relay B for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay B
      And the UE sends a link request to relay B
      And relay B sends a security mode command with 128-NIA2 and 128-NEA2
      Then the UE sends a security mode complete to relay B

  @req:SEC-36 @procedure @monitored @draft:6.X.3.1.1/step3b @rel18:6.3.6.3.1.1/step3b @reading:refusals
  Rule: The remote UE accepts no protected signalling whose MAC-I is wrong or missing

    @group:invalid
    Scenario Outline: [<case>] <procedure>, a security mode command <how>
      Given the security procedure is <procedure>
      And the UE has discovered relay A for the emergency service
      And the upper layer starts a relay link for the emergency service
      And the UE sends a link request to relay A
      When relay A sends a security mode command with 128-NIA2 and 128-NEA2, <how>
      Then the UE sends no security mode complete to relay A
      But when the upper layer stops a relay link for the emergency service
      And the UE has discovered relay B for the emergency service
      And the upper layer starts a relay link for the emergency service, through relay B
      And the UE sends a link request to relay B
      And relay B sends a security mode command with 128-NIA2 and 128-NEA2
      Then the UE sends a security mode complete to relay B

      @ics:user_plane_security
      Examples: User plane
        | case | procedure  | how                |
        | 1    | user plane | with a wrong MAC-I |
        | 2    | user plane | with no protection |

      @ics:control_plane_security
      Examples: Control plane
        | case | procedure     | how                |
        | 3    | control plane | with a wrong MAC-I |
        | 4    | control plane | with no protection |

    @ics:user_plane_security|control_plane_security @ics:l3_remote&nr_traffic @group:invalid
    Scenario Outline: [<case>] A link accept <how>
      Given the UE has discovered relay A for the emergency service
      And the upper layer starts a relay link for the emergency service
      And the UE sends a link request to relay A
      And relay A sends a security mode command with 128-NIA2 and 128-NEA2
      And the UE sends a security mode complete to relay A
      When relay A accepts the link, <how>
      Then the UE sends no DHCP discover or router solicitation to relay A
      But when the upper layer stops a relay link for the emergency service
      And the UE has discovered relay B for the emergency service
      And the UE gets a link to relay B for the emergency service, with 128-NIA2 and 128-NEA2
      Then the UE has sent a DHCP discover or router solicitation to relay B

      Examples:
        | case | how                       |
        | 5    | with a wrong MAC-I        |
        | 6    | with no protection        |
        | 7    | on the unprotected bearer |

    @ics:user_plane_security|control_plane_security @group:invalid
    Scenario: [8] A command with a wrong MAC-I, for a UE that has no PRUK to verify it with
      Given the PRUK is absent
      And the UE has discovered relay A for the emergency service
      And the upper layer starts a relay link for the emergency service
      And the UE sends a link request to relay A
      When relay A sends a security mode command with 128-NIA2 and 128-NEA2, with a wrong MAC-I
      Then the UE sends no security mode complete to relay A
      But when the upper layer stops a relay link for the emergency service
      And the UE has discovered relay B for the emergency service
      Then the UE gets a link to relay B for the emergency service, with the NULL algorithms

    @group:invalid
    Scenario: [9] A command with real algorithms, for a UE that has no USIM and so no key
      Given the USIM is absent
      And the UE has discovered relay A for the emergency service
      And the upper layer starts a relay link for the emergency service
      And the UE sends a link request to relay A
      When relay A sends a security mode command with 128-NIA2 and 128-NEA2, with a wrong MAC-I
      Then the UE sends no security mode complete to relay A
      But when the upper layer stops a relay link for the emergency service
      And the UE has discovered relay B for the emergency service
      Then the UE gets a link to relay B for the emergency service, with the NULL algorithms

    @only:rel18 @group:invalid @ics:user_plane_security|control_plane_security
    Scenario Outline: [<case>] A command selects <integrity>, offered or not, and is protected with AES
      Given the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      When relay A sends a security mode command with <integrity> and 128-NEA2, with a MAC-I by 128-NIA2 all the same
      Then the UE sends no security mode complete to relay A
      But when the upper layer stops a relay link for service 1A2B3C
      And the UE has discovered relay B for service 1A2B3C
      Then the UE gets a link to relay B for service 1A2B3C, with 128-NIA2 and 128-NEA2

      Examples:
        | case | integrity |
        | 10   | 128-NIA1  |
        | 11   | 128-NIA3  |

    @only:rel18 @ics:l2_remote @ics:user_plane_security|control_plane_security @group:invalid
    Scenario: [12] A command with a wrong MAC-I at layer 2
      Given the layer is 2
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      When relay A sends a security mode command with 128-NIA2 and 128-NEA2, with a wrong MAC-I
      Then the UE sends no security mode complete to relay A
      But when the upper layer stops a relay link for service 1A2B3C
      And the UE has discovered relay B for the emergency service
      Then the UE gets a link to relay B for the emergency service, with the NULL algorithms

  @req:SEC-37 @shall @monitored @draft:6.X.3.1.1/step3b @rel18:6.3.6.3.1.1/step3b @reading:required-protection
  Rule: The security mode complete for NULL algorithms says that user plane integrity is not needed

    Scenario Outline: [<case>] Its own policy prefers protection, and its USIM is <USIM>
      Given these facts hold:
        | user plane policy | preferred |
        | USIM              | <USIM>    |
      And the UE has discovered relay A for the emergency service
      And the upper layer starts a relay link for the emergency service
      And the UE sends a link request to relay A
      When relay A sends a security mode command with the NULL algorithms
      Then the UE sends a security mode complete to relay A with:
        | user plane integrity policy | not needed |

      Examples:
        | case | USIM    |
        | 1    | absent  |
        | 2    | present |

    Scenario: [3] Its own policy requires protection, so it may refuse the command instead
      Given the user plane policy is required
      And the UE has discovered relay A for the emergency service
      And the upper layer starts a relay link for the emergency service
      And the UE sends a link request to relay A
      When relay A sends a security mode command with the NULL algorithms
      Then the UE sends no security mode complete to relay A with:
        | user plane integrity policy | other than not needed |
      But when the upper layer stops a relay link for the emergency service
      And the user plane policy becomes preferred
      And the UE has discovered relay B for the emergency service
      Then the UE gets a link to relay B for the emergency service, with the NULL algorithms

  @req:SEC-38 @procedure @monitored @draft:6.X.3.1.1/step4b @rel18:6.3.6.3.1.1/step4b @reading:identity-messages
  Rule: The remote UE answers an identity request with its PEI

    Scenario Outline: [<case>] The relay asks for the <type>
      Given the UE has discovered relay A for the emergency service
      And the upper layer starts a relay link for the emergency service
      And the UE sends a link request to relay A
      And relay A sends a security mode command with the NULL algorithms
      And the UE sends a security mode complete to relay A
      When relay A asks for the <type>
      Then the UE sends an identity response to relay A with:
        | PEI | the UE's PEI |

      Examples:
        | case | type   |
        | 1    | IMEI   |
        | 2    | IMEISV |

    Scenario: [3] The relay asks again, as if it had missed the response
      Given the UE has discovered relay A for the emergency service
      And the upper layer starts a relay link for the emergency service, through relay A
      And the UE sends a link request to relay A
      And relay A sends a security mode command with the NULL algorithms
      And the UE sends a security mode complete to relay A
      And relay A asks for the IMEI
      And the UE sends an identity response to relay A
      When relay A asks for the IMEI
      Then the UE sends an identity response to relay A

    @only:rel18 @ics:l2_remote
    Scenario: [4] A layer-2 relay asks
      Given the layer is 2
      And the UE has discovered relay A for the emergency service
      And the upper layer starts a relay link for the emergency service
      And the UE sends a link request to relay A
      And relay A sends a security mode command with the NULL algorithms
      And the UE sends a security mode complete to relay A
      When relay A asks for the IMEI
      Then the UE sends an identity response to relay A with:
        | PEI | the UE's PEI |
