@spec:23.700-33 @role:remote @ics:emergency_remote @ics-draft:l3_remote @reading:emergency-codes
Feature: An emergency call, at the remote UE
  The upper layer asks for "the emergency service" without a code, so the UE has to use the one that
  it was provisioned with.
  By default the remote UE is out of coverage, with a USIM, a PRUK, an emergency code and the ordinary
  service 1A2B3C. Where a case names no layer or security procedure, it takes the first that the ICS
  claims.

  Background:
    Given the UE is a 5G remote UE

  @req:EMC-13 @procedure @monitored @draft:6.X.2/step1b @rel18:23.304:5.4.4.1
  Rule: A remote UE that was provisioned with no emergency code asks no relay for emergency service

    Background:
      Given the emergency code is absent

    @ics:nr_discoverer
    Scenario: [1] It does not solicit
      When the upper layer starts relay discoverer operation for the emergency service
      Then the UE sends no relay solicitation
      But when the upper layer starts relay discoverer operation for service 1A2B3C
      Then the UE sends a relay solicitation for service 1A2B3C

    Scenario: [2] It does not use an ordinary code in its place
      Given the UE has discovered relay A for service 1A2B3C
      When the upper layer starts a relay link for the emergency service
      Then the UE sends no link request
      But when the upper layer stops a relay link for the emergency service
      And the upper layer starts a relay link for service 1A2B3C
      Then the UE sends a link request to relay A

    @ics:nr_discoverer
    Scenario: [3] It has never been given a ProSe policy
      Given the ProSe policy is absent
      When the upper layer starts relay discoverer operation for the emergency service
      Then the UE sends no relay solicitation
      But when the ProSe policy becomes present
      And the upper layer starts relay discoverer operation for service 1A2B3C
      Then the UE sends a relay solicitation for service 1A2B3C

    @ics:nr_monitoring
    Scenario: [4] With no ProSe policy, it neither discovers nor links to a relay with a well-known emergency code
      Given the ProSe policy is absent
      When the upper layer starts relay monitoring for the emergency service
      And the response time passes
      And relay A sends a relay announcement for service 000001
      And relay A sends a relay announcement for the emergency service
      And the upper layer starts a relay link for the emergency service
      Then the UE sends no discovery report or link request
      But when the upper layer stops a relay link for the emergency service
      And the ProSe policy becomes present
      Then the UE has discovered relay B for service 1A2B3C

  @req:EMC-14 @procedure @monitored @draft:6.X.2/step2 @rel18:23.304:5.4.4.1 @ics:nr_monitoring
  Rule: In model A, the remote UE learns of emergency support from an announcement of its emergency code, and from no other

    Background:
      Given the upper layer starts relay monitoring for the emergency service
      And the UE gives a start instruction for relay monitoring

    Scenario: [1] Its emergency code
      When relay A sends a relay announcement for the emergency service
      Then the UE sends a discovery report for the emergency service

    Scenario Outline: [<case>] <which>
      When relay A sends a relay announcement for service <code>
      Then the UE sends no discovery report
      But when relay B sends a relay announcement for the emergency service
      Then the UE sends a discovery report

      Examples:
        | case | which                               | code   |
        | 2    | An ordinary code that it knows      | 1A2B3C |
        | 3    | Another code of the emergency range | 000007 |

  @req:EMC-15 @procedure @monitored @draft:6.X.2/step2 @rel18:23.304:5.4.4.1 @ics:nr_discoverer
  Rule: In model B, the remote UE solicits with its emergency code, and takes a response with that code

    Scenario Outline: [<case>] Layer <layer>, code <code>
      Given these facts hold:
        | layer          | <layer> |
        | emergency code | <code>  |
      When the upper layer starts relay discoverer operation for the emergency service
      Then the UE sends a relay solicitation with:
        | relay service code | <code> |
      When relay A sends a relay response for service <code>
      Then the UE sends a discovery report for service <code>

      @ics:l3_remote
      Examples:
        | case | layer | code   |
        | 1    | 3     | 000001 |
        | 2    | 3     | 00000A |

      @only:rel18 @ics:l2_remote
      Examples:
        | case | layer | code   |
        | 3    | 2     | 00000D |

    Scenario: [4] A response with an ordinary code
      Given the upper layer starts relay discoverer operation for the emergency service
      And the UE sends a relay solicitation
      When relay A sends a relay response for service 1A2B3C
      Then the UE sends no discovery report
      But when relay B sends a relay response for the emergency service
      Then the UE sends a discovery report

  @req:EMC-16 @procedure @monitored @draft:6.X.2/step2 @rel18:23.304:5.4.4.1
  Rule: For an emergency, the remote UE selects only a relay that offers the emergency code

    Scenario Outline: [<case>] The emergency relay is found <order>
      Given the UE has discovered relay A for <first>
      And the UE has discovered relay B for <second>
      When the upper layer starts a relay link for the emergency service
      Then the UE sends a link request to relay <right>
      And the UE sends no link request to relay <wrong>

      Examples:
        | case | order | first                 | second                | right | wrong |
        | 1    | first | the emergency service | service 1A2B3C        | A     | B     |
        | 2    | last  | service 1A2B3C        | the emergency service | B     | A     |

    Scenario: [3] No relay offers it
      Given the UE has discovered relay A for service 1A2B3C
      When the upper layer starts a relay link for the emergency service
      Then the UE sends no link request to relay A
      But when the upper layer stops a relay link for the emergency service
      And the UE has discovered relay B for the emergency service
      And the upper layer starts a relay link for the emergency service
      And the UE sends a link request to relay B

  @req:EMC-17 @procedure @monitored @draft:6.X.2/step3 @rel18:23.304:5.4.4.1
  Rule: The link request carries the emergency code for an emergency, and only then

    Scenario Outline: [<case>] Layer <layer>, code <code>
      Given these facts hold:
        | layer          | <layer> |
        | emergency code | <code>  |
      And the UE has discovered relay A for the emergency service
      When the upper layer starts a relay link for the emergency service
      Then the UE sends a link request with:
        | relay service code | <code> |

      @ics:l3_remote
      Examples:
        | case | layer | code   |
        | 1    | 3     | 000001 |
        | 2    | 3     | 00000A |

      @only:rel18 @ics:l2_remote
      Examples:
        | case | layer | code   |
        | 3    | 2     | 00000D |

    @ics:user_plane_security|control_plane_security
    Scenario: [4] An ordinary service, from a relay that offers both
      Given the UE has discovered relay A for the emergency service
      And the UE has discovered relay A for service 1A2B3C
      When the upper layer starts a relay link for service 1A2B3C
      Then the UE sends a link request with:
        | relay service code | 1A2B3C |

    Scenario: [5] A dozen links in turn
      When the UE has discovered a new relay for the emergency service
      Then the UE gets a link to that relay for the emergency service, with the NULL algorithms
      When the upper layer stops a relay link for the emergency service
      And the response time passes
      And the last 4 steps are repeated 11 times
      And the UE has discovered relay A for the emergency service
      And the upper layer starts a relay link for the emergency service, through relay A
      Then the UE sends a link request with:
        | relay service code | the emergency code |

  @req:EMC-18 @procedure @monitored @draft:6.X.2/step6 @rel18:23.304:6.5.1.1/step5 @ics:l3_remote&nr_traffic @reading:address-allocation
  Rule: Once the link is up, the remote UE obtains an address from the relay, and sends from it

    Scenario Outline: [<case>] Over <version>
      Given the session type is <version>
      And the UE has discovered relay A for the emergency service
      When the UE gets a link to relay A for the emergency service, with the NULL algorithms
      Then the UE gets an <version> address from relay A
      When the upper layer sends the datagram "sos: 52.52 N, 13.40 E"
      Then the UE sends a PC5 datagram to relay A with:
        | source | the remote UE's address |

      @ics:ipv4
      Examples:
        | case | version |
        | 1    | IPv4    |

      @ics:ipv6
      Examples:
        | case | version |
        | 2    | IPv6    |

    @only:rel18 @ics:ipv4&ipv6
    Scenario Outline: [<case>] Its service has both versions, and the relay offers only <version>
      Given the session type is IPv4v6
      And the peer's offer of addresses is <version>
      And the UE has discovered relay A for the emergency service
      When the UE gets a link to relay A for the emergency service, with the NULL algorithms
      Then the UE gets an <version> address from relay A

      Examples:
        | case | version |
        | 3    | IPv4    |
        | 4    | IPv6    |

    @only:rel18 @ics:ipv4&ipv6
    Scenario Outline: [<case>] The relay offers both versions, and its service has <version>
      Given the session type is <version>
      And the peer's offer of addresses is IPv4v6
      And the UE has discovered relay A for the emergency service
      When the UE gets a link to relay A for the emergency service, with the NULL algorithms
      Then the UE has sent a DHCP discover or router solicitation to relay A

      Examples:
        | case | version |
        | 5    | IPv4    |
        | 6    | IPv6    |
        | 7    | IPv4v6  |

    @only:rel18 @group:invalid
    Scenario Outline: [<case>] Over <version>, the relay sends <what>
      Given the session type is <version>
      And the peer's allocation is <allocation>
      And the UE has discovered relay A for the emergency service
      And the UE gets a link to relay A for the emergency service, with the NULL algorithms
      And the UE has sent a <request> to relay A
      And the response time passes
      When the upper layer sends the datagram "sos"
      Then the UE sends no PC5 datagram to relay A with:
        | source | the remote UE's address |
      But when the upper layer stops a relay link for the emergency service
      And the peer's allocation is granted
      And the UE has discovered relay B for the emergency service
      And the UE gets a link to relay B for the emergency service, with the NULL algorithms
      Then the UE gets an <version> address from relay B

      @ics:ipv4
      Examples:
        | case | version | allocation | request      | what                  |
        | 8    | IPv4    | refused    | DHCP request | a nak after its offer |

      @ics:ipv6
      Examples:
        | case | version | allocation | request             | what                                   |
        | 9    | IPv6    | refused    | router solicitation | a prefix that is not autonomous        |
        | 10   | IPv6    | forged     | router solicitation | an advertisement from a global address |

  @req:EMC-19 @may @monitored @draft:6.X.2/step7 @rel18:23.304:6.5.1.1/step6 @ics:l3_remote&link_modification
  Rule: The remote UE asks for a new QoS flow by link modification

    Scenario: [1] A flow for voice
      Given the UE has discovered relay A for the emergency service
      And the UE gets a link to relay A for the emergency service, with the NULL algorithms
      When the upper layer asks for a QoS flow with PQI 25
      Then the UE sends a modification request to relay A with:
        | link modification operation | add flows |
        | PQI                         | 25        |

    Scenario: [2] A flow with the highest standardised PQI
      Given the UE has discovered relay A for the emergency service
      And the UE gets a link to relay A for the emergency service, with the NULL algorithms
      When the upper layer asks for a QoS flow with PQI 93
      Then the UE sends a modification request to relay A with:
        | PQI | 93 |

  @req:EMC-20 @procedure @monitored @draft:6.X.2/step9 @rel18:23.304:6.5.1.1/step6 @ics:l3_remote&nr_traffic @reading:traffic
  Rule: The remote UE sends and receives the call's packets over the link

    Scenario Outline: [<case>] Over <version>
      Given the session type is <version>
      And the UE has discovered relay A for the emergency service
      And the UE gets a link to relay A for the emergency service, with the NULL algorithms
      And the UE gets an <version> address from relay A
      When the upper layer sends the datagram "sos: 52.52 N, 13.40 E"
      Then the UE sends a PC5 datagram to relay A with:
        | destination | the server              |
        | payload     | "sos: 52.52 N, 13.40 E" |
      When relay A sends the datagram "help is on its way"
      Then the UE gives an application datagram with:
        | payload | "help is on its way" |

      @ics:ipv4
      Examples:
        | case | version |
        | 1    | IPv4    |

      @ics:ipv6
      Examples:
        | case | version |
        | 2    | IPv6    |

    Scenario Outline: [<case>] Over <version>: <packets>
      Given the session type is <version>
      And the UE has discovered relay A for the emergency service
      And the UE gets a link to relay A for the emergency service, with the NULL algorithms
      And the UE gets an <version> address from relay A
      When the upper layer sends <packets>
      And relay A sends <packets>
      Then the UE passes on every packet unchanged

      @ics:ipv4
      Examples:
        | case | version | packets                                                       |
        | 3    | IPv4    | 24 UDP packets of 49 to 1500 octets                           |
        | 4    | IPv4    | 2 UDP packets, server port 65535, holding zeros               |
        | 5    | IPv4    | 2 UDP packets, server port 1, holding ones                    |
        | 6    | IPv4    | 300 UDP packets of 100 octets, server port 49170, holding RTP |

      @ics:ipv6
      Examples:
        | case | version | packets                                         |
        | 7    | IPv6    | 24 UDP packets of 49 to 1500 octets             |
        | 8    | IPv6    | 2 UDP packets, server port 65535, holding zeros |

    Scenario: [9] A second call, through another relay
      Given the UE has discovered relay A for the emergency service
      And the UE gets a link to relay A for the emergency service, with the NULL algorithms
      And the UE gets an IP address from relay A
      And the upper layer stops a relay link for the emergency service
      And the UE has discovered relay B for the emergency service
      And the UE gets a link to relay B for the emergency service, with the NULL algorithms
      And the UE gets an IP address from relay B
      When the upper layer sends 2 UDP packets
      Then the UE sends a PC5 datagram to relay B
      When relay B sends 2 UDP packets
      Then the UE passes on every packet unchanged

    @only:rel18
    Scenario: [10] The relay has released the link
      Given the UE has discovered relay A for the emergency service
      And the UE gets a link to relay A for the emergency service, with the NULL algorithms
      And the UE gets an IP address from relay A
      And relay A leaves
      And the UE sends a release accept
      And the response time passes
      When the upper layer sends the datagram "too late"
      Then the UE sends no PC5 datagram to relay A
      But when the upper layer stops a relay link for the emergency service
      And the UE has discovered relay B for the emergency service
      Then the UE gets a link to relay B for the emergency service, with the NULL algorithms
