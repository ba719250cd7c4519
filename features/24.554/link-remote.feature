@spec:24.554 @role:remote @ics:nr_monitoring|nr_discoverer @ics-draft:emergency_remote @borrowed:draft @reading:link-messages
Feature: From the security mode command on, at the remote UE
  By default the remote UE is out of coverage, with a USIM, a PRUK and the ordinary service 1A2B3C. Where
  a case names no layer or security procedure, it takes the first that the ICS claims.

  Background:
    Given the UE is a 5G remote UE

  @req:LNK-06 @shall @monitored @draft:33.503:6.X.3.1.1/step3b @rel18:7.2.10.3 @reading:link-layer-2-ids
  Rule: The remote UE takes the source of the security mode command as the relay's layer-2 ID for the link

    Background:
      Given the peer's layer-2 ID for a link is new

    Scenario Outline: [<case>] The complete, for <service>
      Given the UE has discovered relay A for <service>
      And the upper layer starts a relay link for <service>
      And the UE sends a link request to relay A
      When relay A sends a security mode command with <algorithms>
      Then the UE sends a security mode complete to relay A with:
        | destination check | the link's |

      @ics:emergency_remote
      Examples:
        | case | service               | algorithms          |
        | 1    | the emergency service | the NULL algorithms |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | algorithms            |
        | 2    | service 1A2B3C | 128-NIA2 and 128-NEA2 |

    @ics:emergency_remote
    Scenario: [3] Later signalling
      Given the UE has discovered relay A for the emergency service
      And the upper layer starts a relay link for the emergency service
      And the UE sends a link request to relay A
      When relay A sends a security mode command with the NULL algorithms
      Then the UE sends a security mode complete to relay A
      When relay A asks for the IMEI
      Then the UE sends an identity response to relay A with:
        | destination check | the link's |

    @ics:l3_remote&nr_traffic
    Scenario Outline: [<case>] User data, for <service>
      Given the UE has discovered relay A for <service>
      And the upper layer starts a relay link for <service>
      And the UE sends a link request to relay A
      When relay A sends a security mode command with <algorithms>
      Then the UE sends a security mode complete to relay A
      When relay A accepts the link
      Then the UE sends a DHCP discover or router solicitation to relay A with:
        | destination check | the link's |

      @ics:emergency_remote
      Examples:
        | case | service               | algorithms          |
        | 4    | the emergency service | the NULL algorithms |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | algorithms            |
        | 5    | service 1A2B3C | 128-NIA2 and 128-NEA2 |

  @req:LNK-07 @shall @monitored @draft:33.503:6.X.3.1.1/step3b @rel18:7.2.10.3 @reading:link-layer-2-ids
  Rule: The remote UE sends every frame of a link from the layer-2 ID of its link request

    Scenario Outline: [<case>] The complete, for <service>
      Given the UE has discovered relay A for <service>
      And the upper layer starts a relay link for <service>
      And the UE sends a link request to relay A
      When relay A sends a security mode command with <algorithms>
      Then the UE sends a security mode complete to relay A with:
        | source check | the link's |

      @ics:emergency_remote
      Examples:
        | case | service               | algorithms          |
        | 1    | the emergency service | the NULL algorithms |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | algorithms            |
        | 2    | service 1A2B3C | 128-NIA2 and 128-NEA2 |

    @ics:l3_remote&nr_traffic
    Scenario Outline: [<case>] User data, for <service>
      Given the UE has discovered relay A for <service>
      And the UE gets a link to relay A for <service>, with <algorithms>
      And the UE gets an IP address from relay A
      When the upper layer sends the datagram "hello"
      Then the UE sends a PC5 datagram to relay A with:
        | source check | the link's |

      @ics:emergency_remote
      Examples:
        | case | service               | algorithms          |
        | 3    | the emergency service | the NULL algorithms |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | algorithms            |
        | 4    | service 1A2B3C | 128-NIA2 and 128-NEA2 |

  @req:LNK-08 @shall @monitored @draft:33.503:6.X.3.1.1/step3b @rel18:7.2.10.3/b @ics:l3_remote
  Rule: To a layer-3 relay, the security mode complete names a way to allocate addresses

    Scenario Outline: [<case>] For <service>
      Given the UE has discovered relay A for <service>
      And the upper layer starts a relay link for <service>
      And the UE sends a link request to relay A
      When relay A sends a security mode command with <algorithms>
      Then the UE sends a security mode complete to relay A with:
        | IP address configuration | DHCPv4 server or IPv6 router or DHCPv4 server and IPv6 router |

      @ics:emergency_remote
      Examples:
        | case | service               | algorithms          |
        | 1    | the emergency service | the NULL algorithms |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | algorithms            |
        | 2    | service 1A2B3C | 128-NIA2 and 128-NEA2 |

  @req:LNK-09 @shall @monitored @draft:33.503:6.X.3.1.1/step3b @rel18:7.2.10.3/e
  Rule: The security mode complete states the UE's user plane policy, and its half of a new KNRP ID

    @ics:user_plane_security|control_plane_security
    Scenario Outline: [<case>] Its policy is <policy>
      Given these facts hold:
        | user plane policy        | <policy>  |
        | peer's user plane policy | preferred |
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      When relay A sends a security mode command with 128-NIA2 and 128-NEA2
      Then the UE sends a security mode complete to relay A with:
        | user plane integrity policy | <integrity> |
        | user plane ciphering policy | <ciphering> |
        | spare bits                  | absent      |

      Examples:
        | case | policy         | integrity  | ciphering |
        | 1    | required       | required   | required  |
        | 2    | preferred      | preferred  | preferred |
        | 3    | ciphering only | not needed | required  |

    @ics:user_plane_security
    Scenario: [4] It has derived a KNRP
      Given the security procedure is user plane
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      When relay A sends a security mode command with 128-NIA2 and 128-NEA2
      Then the UE sends a security mode complete to relay A with:
        | LSBs of KNRP ID | present |

    @only:rel18 @ics:emergency_remote
    Scenario: [5] Under the NULL algorithms it needs no ciphering either
      Given the UE has discovered relay A for the emergency service
      And the upper layer starts a relay link for the emergency service
      And the UE sends a link request to relay A
      When relay A sends a security mode command with the NULL algorithms
      Then the UE sends a security mode complete to relay A with:
        | user plane ciphering policy | not needed |

  @req:LNK-10 @shall @monitored @draft:33.503:6.X.3.1.1/step3b @rel18:7.2.10.3/c @ics:user_plane_security|control_plane_security @reading:refusals
  Rule: The remote UE does not accept a command that echoes other capabilities or another policy than it sent

    @group:invalid
    Scenario Outline: [<case>] A command <how>
      Given the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      When relay A sends a security mode command with 128-NIA2 and 128-NEA2, <how>
      Then the UE sends no security mode complete to relay A
      But when the upper layer stops a relay link for service 1A2B3C
      And the UE has discovered relay B for service 1A2B3C
      Then the UE gets a link to relay B for service 1A2B3C, with 128-NIA2 and 128-NEA2

      Examples:
        | case | how                       |
        | 1    | with altered capabilities |
        | 2    | with an altered policy    |

    @only:rel18 @ics:gba_push @group:invalid
    Scenario: [3] A command with a GPI and altered capabilities
      Given the PRUK is absent
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      When relay A sends a GPI in its security mode command, with altered capabilities
      Then the UE sends no security mode complete to relay A
      But when the upper layer stops a relay link for service 1A2B3C
      And the UE has discovered relay B for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay B
      And the UE sends a link request to relay B
      And relay B sends a GPI in its security mode command
      Then the UE sends a security mode complete to relay B

  @req:LNK-11 @shall @monitored @rel18:7.2.10.5 @ics:user_plane_security|control_plane_security @reading:refusals
  Rule: The remote UE rejects a command that it cannot accept, with the cause for what is wrong

    @group:invalid
    Scenario Outline: [<case>] A command with <what>
      Given the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      When relay A sends a security mode command with <what>
      Then the UE sends a security mode reject to relay A with:
        | cause | <cause> |

      Examples:
        | case | what                                             | cause          |
        | 1    | the NULL algorithms                              | 10             |
        | 2    | 128-NIA2 and 128-NEA2, with altered capabilities | 8              |
        | 3    | 128-NIA2 and 128-NEA2, with an altered policy    | 7 or 10 or 111 |

  @req:LNK-12 @shall @monitored @draft:33.503:6.X.3.1.1/step4b @rel18:7.2.14.3 @ics:emergency_remote @reading:identity-messages
  Rule: The identity response gives the kind of PEI that the relay asked for

    Scenario Outline: [<case>] The <type>
      Given the UE has discovered relay A for the emergency service
      And the upper layer starts a relay link for the emergency service
      And the UE sends a link request to relay A
      And relay A sends a security mode command with the NULL algorithms
      And the UE sends a security mode complete to relay A
      When relay A asks for the <type>
      Then the UE sends an identity response to relay A with:
        | identity type | <type> |

      Examples:
        | case | type   |
        | 1    | IMEI   |
        | 2    | IMEISV |

  @req:LNK-13 @shall @monitored @draft:23.700-33:6.X.2/step7 @rel18:7.2.3.2 @ics:l3_remote&link_modification
  Rule: A request to add a QoS flow describes a new flow

    Scenario Outline: [<case>] For <service>
      Given the UE has discovered relay A for <service>
      And the UE gets a link to relay A for <service>, with <algorithms>
      When the upper layer asks for a QoS flow with PQI 61
      Then the UE sends a modification request to relay A with:
        | link modification operation | add flows |
        | QoS flow operation          | create    |
        | PQI                         | 61        |

      @ics:emergency_remote
      Examples:
        | case | service               | algorithms          |
        | 1    | the emergency service | the NULL algorithms |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | algorithms            |
        | 2    | service 1A2B3C | 128-NIA2 and 128-NEA2 |
