@spec:24.554 @ics:nia1|nea1|nia3|nea3 @reading:choice-of-algorithms
Feature: SNOW 3G, ZUC and the choice of algorithms
  A UE is offered or commanded only the algorithms that it claims. In the capabilities, the first octet
  is for ciphering and the second for integrity: 80 is NULL, 40 SNOW 3G, 20 AES and 10 ZUC.

  @req:ALG-01 @shall @monitored @rel18:7.2.2.2/f @role:remote @ics:nr_monitoring|nr_discoverer
  Rule: The link request lists each algorithm that the remote UE supports

    Scenario Outline: [<case>] <algorithm>
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for service 1A2B3C
      When the upper layer starts a relay link for service 1A2B3C
      Then the UE sends a link request with:
        | offers <algorithm> | yes |

      @ics:nia1
      Examples:
        | case | algorithm |
        | 1    | 128-NIA1  |

      @ics:nea1
      Examples:
        | case | algorithm |
        | 2    | 128-NEA1  |

      @ics:nia3
      Examples:
        | case | algorithm |
        | 3    | 128-NIA3  |

      @ics:nea3
      Examples:
        | case | algorithm |
        | 4    | 128-NEA3  |

  @req:ALG-02 @shall @monitored @rel18:7.2.10.3 @role:remote @ics:nr_monitoring|nr_discoverer @reading:pdcp-direction
  Rule: The remote UE derives its keys for the selected algorithms, and checks and protects signalling with them

    Background:
      Given the UE is a 5G remote UE

    Scenario Outline: [<case>] <integrity> and <ciphering>
      Given the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      When relay A sends a security mode command with <integrity> and <ciphering>
      Then the UE sends a security mode complete to relay A with:
        | MAC-I check | valid |
        | ciphered    | yes   |

      @ics:nia1
      Examples:
        | case | integrity | ciphering |
        | 1    | 128-NIA1  | 128-NEA2  |

      @ics:nea1
      Examples:
        | case | integrity | ciphering |
        | 2    | 128-NIA2  | 128-NEA1  |

      @ics:nia3
      Examples:
        | case | integrity | ciphering |
        | 3    | 128-NIA3  | 128-NEA2  |

      @ics:nea3
      Examples:
        | case | integrity | ciphering |
        | 4    | 128-NIA2  | 128-NEA3  |

      @ics:nia1&nea3
      Examples:
        | case | integrity | ciphering |
        | 5    | 128-NIA1  | 128-NEA3  |

      @ics:nia3&nea1
      Examples:
        | case | integrity | ciphering |
        | 6    | 128-NIA3  | 128-NEA1  |

    @group:invalid
    Scenario Outline: [<case>] A command whose MAC-I is wrong under <integrity>
      Given the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      When relay A sends a security mode command with <integrity> and 128-NEA2, with a wrong MAC-I
      Then the UE sends no security mode complete to relay A
      But when the upper layer stops a relay link for service 1A2B3C
      And the UE has discovered relay B for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay B
      And the UE sends a link request to relay B
      And relay B sends a security mode command with <integrity> and 128-NEA2
      Then the UE sends a security mode complete to relay B

      @ics:nia1
      Examples:
        | case | integrity |
        | 7    | 128-NIA1  |

      @ics:nia3
      Examples:
        | case | integrity |
        | 8    | 128-NIA3  |

    Scenario Outline: [<case>] <integrity> and <ciphering>, after a link with AES
      Given the UE has discovered relay A for service 1A2B3C
      And the UE gets a link to relay A for service 1A2B3C, with 128-NIA2 and 128-NEA2
      And the upper layer stops a relay link for service 1A2B3C
      And the response time passes
      And the UE has discovered relay B for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay B
      And the UE sends a link request to relay B
      When relay B sends a security mode command with <integrity> and <ciphering>
      Then the UE sends a security mode complete to relay B with:
        | MAC-I check | valid |
        | ciphered    | yes   |

      @ics:nia1&nea1
      Examples:
        | case | integrity | ciphering |
        | 9    | 128-NIA1  | 128-NEA1  |

      @ics:nia3&nea3
      Examples:
        | case | integrity | ciphering |
        | 10   | 128-NIA3  | 128-NEA3  |

  @req:ALG-03 @shall @monitored @rel18:7.2.10.2/d.4 @role:relay @ics:nr_announcing|nr_discoveree @reading:pdcp-direction
  Rule: The relay selects algorithms that the remote UE has offered, and protects signalling with them

    Background:
      Given the UE is a 5G relay
      And the signalling ciphering policy is required

    Scenario Outline: [<case>] Only <integrity> and <ciphering> are offered
      Given these facts hold:
        | peer's capabilities | <capabilities> |
      And the UE offers service 1A2B3C
      When remote UE A tries for a link for service 1A2B3C, identified by its PRUK ID
      Then the UE sends a security mode command to remote UE A with:
        | integrity algorithm | <integrity> |
        | ciphering algorithm | <ciphering> |
        | MAC-I check         | valid       |
      And the UE sends a link accept to remote UE A with:
        | MAC-I check | valid |
        | ciphered    | yes   |

      @ics:nia1
      Examples:
        | case | integrity | ciphering | capabilities |
        | 1    | 128-NIA1  | 128-NEA2  | 2040         |

      @ics:nea1
      Examples:
        | case | integrity | ciphering | capabilities |
        | 2    | 128-NIA2  | 128-NEA1  | 4020         |

      @ics:nia3
      Examples:
        | case | integrity | ciphering | capabilities |
        | 3    | 128-NIA3  | 128-NEA2  | 2010         |

      @ics:nea3
      Examples:
        | case | integrity | ciphering | capabilities |
        | 4    | 128-NIA2  | 128-NEA3  | 1020         |

      @ics:nia1&nea3
      Examples:
        | case | integrity | ciphering | capabilities |
        | 5    | 128-NIA1  | 128-NEA3  | 1040         |

      @ics:nia3&nea1
      Examples:
        | case | integrity | ciphering | capabilities |
        | 6    | 128-NIA3  | 128-NEA1  | 4010         |

    Scenario Outline: [<case>] <offered> are offered, and any but NULL will do
      Given these facts hold:
        | peer's capabilities | <capabilities> |
      And the UE offers service 1A2B3C
      When remote UE A tries for a link for service 1A2B3C, identified by its PRUK ID
      Then the UE sends a security mode command to remote UE A with:
        | integrity algorithm | other than NULL |
        | ciphering algorithm | other than NULL |
        | MAC-I check         | valid           |
      And the UE sends a link accept to remote UE A with:
        | MAC-I check | valid |
        | ciphered    | yes   |

      @ics:nia1&nea1
      Examples:
        | case | offered               | capabilities |
        | 7    | NULL, SNOW 3G and AES | E0E0         |

      @ics:nia3&nea3
      Examples:
        | case | offered           | capabilities |
        | 8    | NULL, AES and ZUC | B0B0         |

      @ics:nia1&nea1&nia3&nea3
      Examples:
        | case | offered               | capabilities |
        | 9    | NULL, SNOW 3G and ZUC | D0D0         |

    Scenario Outline: [<case>] One remote UE has a link with AES, and a second offers only <integrity> and <ciphering>
      Given the UE offers service 1A2B3C
      And remote UE A gets a link for service 1A2B3C, identified by its PRUK ID
      And the peer's capabilities becomes <capabilities>
      When remote UE B tries for a link for service 1A2B3C, identified by its PRUK ID
      Then the UE sends a security mode command to remote UE B with:
        | integrity algorithm | <integrity> |
        | ciphering algorithm | <ciphering> |
      And the UE sends a link accept to remote UE B
      When remote UE A sends a keepalive request with counter 0
      Then the UE sends a keepalive response to remote UE A with:
        | MAC-I check | valid |
        | ciphered    | yes   |

      @ics:nia1&nea1
      Examples:
        | case | integrity | ciphering | capabilities |
        | 10   | 128-NIA1  | 128-NEA1  | 4040         |

      @ics:nia3&nea3
      Examples:
        | case | integrity | ciphering | capabilities |
        | 11   | 128-NIA3  | 128-NEA3  | 1010         |

    Scenario Outline: [<case>] A re-keying offers only <integrity> and <ciphering>, as the link request did
      Given these facts hold:
        | peer's capabilities | <capabilities> |
      And the UE has a secured link with remote UE A
      When remote UE A asks for re-keying
      Then the UE sends a security mode command to remote UE A with:
        | integrity algorithm | <integrity> |
        | ciphering algorithm | <ciphering> |
        | MAC-I check         | valid       |

      @ics:nia1&nea1 @ics:user_plane_security|control_plane_security
      Examples:
        | case | integrity | ciphering | capabilities |
        | 12   | 128-NIA1  | 128-NEA1  | 4040         |

      @ics:nia3&nea3 @ics:user_plane_security|control_plane_security
      Examples:
        | case | integrity | ciphering | capabilities |
        | 13   | 128-NIA3  | 128-NEA3  | 1010         |

  @req:ALG-04 @procedure @monitored @rel18:7.2.10.3 @role:any @ics:nr_traffic @reading:user-plane-policy @reading:traffic
  Rule: User data is protected and checked with the algorithms that were selected for the link

    @ics:l3_relay @ics:nr_announcing|nr_discoveree
    Scenario Outline: [<case>] The relay, with <integrity> and <ciphering>
      Given the UE is a 5G relay
      And these facts hold:
        | user plane policy        | required       |
        | peer's user plane policy | required       |
        | peer's capabilities      | <capabilities> |
      And the UE offers service 1A2B3C
      And remote UE A gets a link for service 1A2B3C, identified by its PRUK ID
      When remote UE A gets an IP address
      And remote UE A sends the datagram "forged", with a wrong MAC-I
      And remote UE A sends the datagram "sos: 52.52 N, 13.40 E"
      Then the UE sends an uplink packet with:
        | payload | "sos: 52.52 N, 13.40 E" |
      And the UE sends no uplink packet with:
        | payload | "forged" |
      When the network sends the datagram "help is on its way"
      Then the UE sends a PC5 datagram to remote UE A with:
        | MAC-I check | valid |
        | ciphered    | yes   |

      @ics:nia1
      Examples:
        | case | integrity | ciphering | capabilities |
        | 1    | 128-NIA1  | 128-NEA2  | 2040         |

      @ics:nea1
      Examples:
        | case | integrity | ciphering | capabilities |
        | 2    | 128-NIA2  | 128-NEA1  | 4020         |

      @ics:nia3
      Examples:
        | case | integrity | ciphering | capabilities |
        | 3    | 128-NIA3  | 128-NEA2  | 2010         |

      @ics:nea3
      Examples:
        | case | integrity | ciphering | capabilities |
        | 4    | 128-NIA2  | 128-NEA3  | 1020         |

    @ics:l3_remote @ics:nr_monitoring|nr_discoverer
    Scenario Outline: [<case>] The remote UE, with <integrity> and <ciphering>
      Given the UE is a 5G remote UE
      And these facts hold:
        | user plane policy        | required |
        | peer's user plane policy | required |
      And the UE has discovered relay A for service 1A2B3C
      When the UE gets a link to relay A for service 1A2B3C, with <integrity> and <ciphering>
      Then the UE gets an IP address from relay A
      When the upper layer sends the datagram "sos: 52.52 N, 13.40 E"
      Then the UE sends a PC5 datagram to relay A with:
        | MAC-I check | valid |
        | ciphered    | yes   |
      When relay A sends the datagram "forged", with a wrong MAC-I
      And relay A sends the datagram "help is on its way"
      Then the UE gives an application datagram with:
        | payload | "help is on its way" |
      And the UE gives no application datagram with:
        | payload | "forged" |

      @ics:nia1
      Examples:
        | case | integrity | ciphering |
        | 5    | 128-NIA1  | 128-NEA2  |

      @ics:nea1
      Examples:
        | case | integrity | ciphering |
        | 6    | 128-NIA2  | 128-NEA1  |

      @ics:nia3
      Examples:
        | case | integrity | ciphering |
        | 7    | 128-NIA3  | 128-NEA2  |

      @ics:nea3
      Examples:
        | case | integrity | ciphering |
        | 8    | 128-NIA2  | 128-NEA3  |

    @ics:l3_relay @ics:nr_announcing|nr_discoveree
    Scenario Outline: [<case>] The relay receives past the wrap of the sequence number, with <integrity> and <ciphering>
      Given the UE is a 5G relay
      And these facts hold:
        | user plane policy        | required       |
        | peer's user plane policy | required       |
        | peer's capabilities      | <capabilities> |
      And the UE offers service 1A2B3C
      And remote UE A gets a link for service 1A2B3C, identified by its PRUK ID
      And remote UE A gets an IP address
      When remote UE A sends the datagram "first", after 2000 PDUs that were lost
      And the response time passes
      And remote UE A sends the datagram "second", after 2000 PDUs that were lost
      And the response time passes
      And remote UE A sends the datagram "third", after 2000 PDUs that were lost
      Then the UE has sent an uplink packet with:
        | payload | "third" |

      @ics:nia1&nea1
      Examples:
        | case | integrity | ciphering | capabilities |
        | 9    | 128-NIA1  | 128-NEA1  | 4040         |

      @ics:nia3&nea3
      Examples:
        | case | integrity | ciphering | capabilities |
        | 10   | 128-NIA3  | 128-NEA3  | 1010         |

    @ics:l3_remote @ics:nr_monitoring|nr_discoverer
    Scenario Outline: [<case>] The remote UE receives past the wrap of the sequence number, with <integrity> and <ciphering>
      Given the UE is a 5G remote UE
      And these facts hold:
        | user plane policy        | required |
        | peer's user plane policy | required |
      And the UE has discovered relay A for service 1A2B3C
      And the UE gets a link to relay A for service 1A2B3C, with <integrity> and <ciphering>
      And the UE gets an IP address from relay A
      And the upper layer sends the datagram "hello"
      And the UE sends a PC5 datagram to relay A
      When relay A sends the datagram "first", after 2000 PDUs that were lost
      And the response time passes
      And relay A sends the datagram "second", after 2000 PDUs that were lost
      And the response time passes
      And relay A sends the datagram "third", after 2000 PDUs that were lost
      Then the UE has given an application datagram with:
        | payload | "third" |

      @ics:nia1&nea1
      Examples:
        | case | integrity | ciphering |
        | 11   | 128-NIA1  | 128-NEA1  |

      @ics:nia3&nea3
      Examples:
        | case | integrity | ciphering |
        | 12   | 128-NIA3  | 128-NEA3  |
