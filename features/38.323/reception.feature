@spec:38.323 @role:any @reading:pdcp-reception
Feature: PDCP PDUs that come twice, forged or out of order

  @req:PDC-01 @shall @monitored @rel18:5.2.2.1 @group:inopportune
  Rule: A PDU whose COUNT has been received before is discarded

    Scenario Outline: [<case>] A <role> gets signalling again on a secured link
      Given the UE is a 5G <role>
      And the UE has a secured link with <peer>
      And the link with <peer> is alive
      When <peer> replays its last signalling PDU
      Then the UE sends no further keepalive response to <peer> with:
        | keep-alive counter | 0 |
      And the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 1    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 2    | remote UE | relay A |

    Scenario Outline: [<case>] A <role> gets signalling again on a link with NULL algorithms
      Given the UE is a 5G <role>
      And the UE has a link with NULL algorithms with <peer>
      And the link with <peer> is alive
      When <peer> replays its last signalling PDU
      Then the UE sends no further keepalive response to <peer> with:
        | keep-alive counter | 0 |
      And the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay
      Examples:
        | case | role  | peer        |
        | 3    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote
      Examples:
        | case | role      | peer    |
        | 4    | remote UE | relay A |

    @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security @ics:nr_traffic&l3_relay
    Scenario Outline: [<case>] A relay gets <which> data PDU again
      Given the UE is a 5G relay
      And the user plane policy is required
      And the peer's user plane policy is required
      And the UE has a secured link with remote UE A
      And remote UE A gets an IP address
      And remote UE A sends the datagram "first"
      And the UE sends an uplink packet
      And remote UE A sends the datagram "second"
      And the UE gives an uplink packet
      When remote UE A replays its data PDU <back> back
      Then the UE gives no further uplink packet with:
        | payload | other than "third" |
      When remote UE A sends the datagram "third"
      Then the UE gives an uplink packet

      Examples:
        | case | which      | back |
        | 5    | the last   | 1    |
        | 6    | an earlier | 2    |

    @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security @ics:nr_traffic&l3_remote
    Scenario Outline: [<case>] A remote UE gets <which> data PDU again
      Given the UE is a 5G remote UE
      And the user plane policy is required
      And the peer's user plane policy is required
      And the UE has a secured link with relay A
      And the UE gets an IP address from relay A
      And the upper layer sends the datagram "hello"
      And the UE sends a PC5 datagram to relay A
      And relay A sends the datagram "first"
      And the UE gives an application datagram
      And relay A sends the datagram "second"
      And the UE gives an application datagram
      When relay A replays its data PDU <back> back
      Then the UE gives no further application datagram with:
        | payload | other than "third" |
      When relay A sends the datagram "third"
      Then the UE gives an application datagram

      Examples:
        | case | which      | back |
        | 7    | the last   | 1    |
        | 8    | an earlier | 2    |

    @ics:nr_announcing|nr_discoveree @ics:emergency_relay @ics:nr_traffic&l3_relay
    Scenario: [9] A relay gets a data PDU again on a link with NULL algorithms
      Given the UE is a 5G relay
      And the UE has a link with NULL algorithms with remote UE A
      And remote UE A gets an IP address
      And remote UE A sends the datagram "first"
      And the UE sends an uplink packet
      When remote UE A replays its data PDU 1 back
      Then the UE gives no further uplink packet with:
        | payload | other than "third" |
      When remote UE A sends the datagram "third"
      Then the UE gives an uplink packet

    @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security @ics:nr_traffic&l3_relay
    Scenario: [10] A relay gets a data PDU of long ago again
      Given the UE is a 5G relay
      And the user plane policy is required
      And the peer's user plane policy is required
      And the UE has a secured link with remote UE A
      And remote UE A gets an IP address
      And remote UE A sends the datagram "first"
      And the UE sends an uplink packet
      And the last 2 steps are repeated 139 times
      When remote UE A replays its data PDU 140 back
      Then the UE gives no further uplink packet with:
        | payload | other than "third" |
      When remote UE A sends the datagram "third"
      Then the UE gives an uplink packet

    @ics:nr_monitoring|nr_discoverer @ics:emergency_remote @ics:nr_traffic&l3_remote
    Scenario: [11] A remote UE gets a data PDU again on a link with NULL algorithms
      Given the UE is a 5G remote UE
      And the UE has a link with NULL algorithms with relay A
      And the UE gets an IP address from relay A
      And the upper layer sends the datagram "hello"
      And the UE sends a PC5 datagram to relay A
      And relay A sends the datagram "first"
      And the UE gives an application datagram
      When relay A replays its data PDU 1 back
      Then the UE gives no further application datagram with:
        | payload | other than "third" |
      When relay A sends the datagram "third"
      Then the UE gives an application datagram

    @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security @ics:nr_traffic&l3_remote
    Scenario: [12] A remote UE gets a data PDU of long ago again
      Given the UE is a 5G remote UE
      And the user plane policy is required
      And the peer's user plane policy is required
      And the UE has a secured link with relay A
      And the UE gets an IP address from relay A
      And the upper layer sends the datagram "hello"
      And the UE sends a PC5 datagram to relay A
      And relay A sends the datagram "first"
      And the UE gives an application datagram
      And the last 2 steps are repeated 139 times
      When relay A replays its data PDU 140 back
      Then the UE gives no further application datagram with:
        | payload | other than "third" |
      When relay A sends the datagram "third"
      Then the UE gives an application datagram

    @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
    Scenario: [13] A relay gets signalling again after a re-keying
      Given the UE is a 5G relay
      And the UE has a secured link with remote UE A
      And remote UE A asks for re-keying
      And the UE sends a security mode command to remote UE A
      And the response time passes
      And the link with remote UE A is alive
      When remote UE A replays its last signalling PDU
      Then the UE sends no further keepalive response to remote UE A with:
        | keep-alive counter | 0 |
      And the link with remote UE A is alive

    Scenario Outline: [<case>] A <role> gets signalling again under new identifiers and keys
      Given the UE is a 5G <role>
      And the UE has <link> with <peer>
      And the link with <peer> is alive
      And the link with <peer> gets new identifiers and keys
      And the link with <peer> is alive
      When <peer> replays its last signalling PDU
      Then the UE sends no further keepalive response to <peer> with:
        | keep-alive counter | 1 |
      And the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | link   |
        | 14   | relay | remote UE A | a link |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | link   |
        | 15   | remote UE | relay A | a link |

  @req:PDC-02 @shall @monitored @rel18:5.2.2.1 @group:invalid
  Rule: A PDU that fails its integrity check counts as not received, so the true one with its COUNT is taken

    Scenario Outline: [<case>] A <role> gets forged signalling
      Given the UE is a 5G <role>
      And the UE has a secured link with <peer>
      And the link with <peer> is alive
      When <peer> sends its next keepalive request, forged under the COUNT of its next PDU
      Then the link with <peer> is alive
      And the UE sends no keepalive response with:
        | keep-alive counter | 1 |

      @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 1    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 2    | remote UE | relay A |

    @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security @ics:nr_traffic&l3_relay
    Scenario: [3] A relay gets forged data
      Given the UE is a 5G relay
      And the user plane policy is required
      And the peer's user plane policy is required
      And the UE has a secured link with remote UE A
      And remote UE A gets an IP address
      And remote UE A sends the datagram "first"
      And the UE sends an uplink packet
      When remote UE A sends the datagram "forged", forged under the COUNT of its next PDU
      And remote UE A sends the datagram "true"
      Then the UE gives an uplink packet with:
        | payload | "true" |

    @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security @ics:nr_traffic&l3_remote
    Scenario: [4] A remote UE gets forged data
      Given the UE is a 5G remote UE
      And the user plane policy is required
      And the peer's user plane policy is required
      And the UE has a secured link with relay A
      And the UE gets an IP address from relay A
      And the upper layer sends the datagram "hello"
      And the UE sends a PC5 datagram to relay A
      And relay A sends the datagram "first"
      And the UE gives an application datagram
      When relay A sends the datagram "forged", forged under the COUNT of its next PDU
      And relay A sends the datagram "true"
      Then the UE gives an application datagram with:
        | payload | "true" |

    @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security @ics:nr_traffic&l3_relay
    Scenario: [5] A relay gets forged data from far ahead
      Given the UE is a 5G relay
      And the user plane policy is required
      And the peer's user plane policy is required
      And the UE has a secured link with remote UE A
      And remote UE A gets an IP address
      And remote UE A sends the datagram "first"
      And the UE sends an uplink packet
      When remote UE A sends the datagram "forged", forged under a COUNT far ahead
      And remote UE A sends the datagram "true"
      Then the UE gives an uplink packet with:
        | payload | "true" |

    @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security @ics:nr_traffic&l3_remote
    Scenario: [6] A remote UE gets forged data from far ahead
      Given the UE is a 5G remote UE
      And the user plane policy is required
      And the peer's user plane policy is required
      And the UE has a secured link with relay A
      And the UE gets an IP address from relay A
      And the upper layer sends the datagram "hello"
      And the UE sends a PC5 datagram to relay A
      And relay A sends the datagram "first"
      And the UE gives an application datagram
      When relay A sends the datagram "forged", forged under a COUNT far ahead
      And relay A sends the datagram "true"
      Then the UE gives an application datagram with:
        | payload | "true" |

    Scenario Outline: [<case>] A <role> gets forged signalling from far ahead
      Given the UE is a 5G <role>
      And the UE has a secured link with <peer>
      And the link with <peer> is alive
      When <peer> sends its next keepalive request, forged under a COUNT far ahead
      Then the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 7    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 8    | remote UE | relay A |

    Scenario Outline: [<case>] A <role> gets forged signalling under new identifiers and keys
      Given the UE is a 5G <role>
      And the UE has <link> with <peer>
      And the link with <peer> is alive
      And the link with <peer> gets new identifiers and keys
      When <peer> sends its next keepalive request, forged under the COUNT of its next PDU
      Then the link with <peer> is alive
      And the UE sends no keepalive response with:
        | keep-alive counter | 1 |

      @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | link           |
        | 9    | relay | remote UE A | a secured link |

      @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | link           |
        | 10   | remote UE | relay A | a secured link |

  @req:PDC-03 @shall @monitored @rel18:5.2.2.1 @group:inopportune
  Rule: A PDU that overtakes another is delivered, and so are those that follow

    Scenario Outline: [<case>] A <role> gets signalling out of order
      Given the UE is a 5G <role>
      And the UE has a secured link with <peer>
      And the link with <peer> is alive
      When <peer> sends its next keepalive request, held back until after its next PDU
      And <peer> sends its next keepalive request
      Then the UE has sent a keepalive response to <peer> with:
        | keep-alive counter | 2 |
      And the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 1    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 2    | remote UE | relay A |

    @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security @ics:nr_traffic&l3_relay
    Scenario: [3] A relay gets data out of order
      Given the UE is a 5G relay
      And the user plane policy is required
      And the peer's user plane policy is required
      And the UE has a secured link with remote UE A
      And remote UE A gets an IP address
      And remote UE A sends the datagram "first"
      And the UE sends an uplink packet
      When remote UE A sends the datagram "second", held back until after its next PDU
      And remote UE A sends the datagram "third"
      Then the UE has given an uplink packet with:
        | payload | "third" |
      When remote UE A sends the datagram "fourth"
      Then the UE has given an uplink packet with:
        | payload | "fourth" |

    @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security @ics:nr_traffic&l3_remote
    Scenario: [4] A remote UE gets data out of order
      Given the UE is a 5G remote UE
      And the user plane policy is required
      And the peer's user plane policy is required
      And the UE has a secured link with relay A
      And the UE gets an IP address from relay A
      And the upper layer sends the datagram "hello"
      And the UE sends a PC5 datagram to relay A
      And relay A sends the datagram "first"
      And the UE gives an application datagram
      When relay A sends the datagram "second", held back until after its next PDU
      And relay A sends the datagram "third"
      Then the UE has given an application datagram with:
        | payload | "third" |
      When relay A sends the datagram "fourth"
      Then the UE has given an application datagram with:
        | payload | "fourth" |

  @req:PDC-04 @shall @monitored @rel18:5.10 @group:invalid
  Rule: A PDU with a reserved or invalid value is discarded, as is one under a KNRP-sess ID that the link does not have

    Scenario Outline: [<case>] A <role> gets signalling <how>
      Given the UE is a 5G <role>
      And the UE has a secured link with <peer>
      And the link with <peer> is alive
      When <peer> sends its next keepalive request, <how>
      Then the UE sends no keepalive response to <peer> with:
        | keep-alive counter | 1 |
      And the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | how                            |
        | 1    | relay | remote UE A | in a PDU cut inside its header |
        | 2    | relay | remote UE A | under an unknown KNRP-sess ID  |

      @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | how                            |
        | 3    | remote UE | relay A | in a PDU cut inside its header |
        | 4    | remote UE | relay A | under an unknown KNRP-sess ID  |

    @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security @ics:nr_traffic&l3_relay
    Scenario Outline: [<case>] A relay gets data <how>
      Given the UE is a 5G relay
      And the user plane policy is required
      And the UE has a secured link with remote UE A
      And remote UE A gets an IP address
      When remote UE A sends the datagram "invalid", <how>
      Then the UE sends no uplink packet with:
        | payload | "invalid" |
      When remote UE A sends the datagram "hello"
      Then the UE sends an uplink packet

      Examples:
        | case | how                                 |
        | 5    | in a control PDU of a reserved type |
        | 6    | under an unknown KNRP-sess ID       |

    @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security @ics:nr_traffic&l3_remote
    Scenario Outline: [<case>] A remote UE gets data <how>
      Given the UE is a 5G remote UE
      And the user plane policy is required
      And the UE has a secured link with relay A
      And the UE gets an IP address from relay A
      And the upper layer sends the datagram "hello"
      And the UE sends a PC5 datagram to relay A
      When relay A sends the datagram "invalid", <how>
      Then the UE gives no application datagram with:
        | payload | "invalid" |
      When relay A sends the datagram "welcome"
      Then the UE gives an application datagram

      Examples:
        | case | how                                 |
        | 7    | in a control PDU of a reserved type |
        | 8    | under an unknown KNRP-sess ID       |

    @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
    Scenario: [9] A link request is cut inside its header
      Given the UE is a 5G relay
      And the UE offers service 1A2B3C
      When remote UE A requests a link for service 1A2B3C, identified by its PRUK ID, in a PDU cut inside its header
      Then the UE sends no security mode command or link reject to remote UE A
      And remote UE B gets a link for service 1A2B3C, identified by its PRUK ID

    @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
    Scenario: [10] A security mode command is cut inside its header
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      When relay A sends a security mode command with 128-NIA2 and 128-NEA2, in a PDU cut inside its header
      Then the UE holds back any security mode complete or security mode reject to relay A for 2 seconds
      When relay A sends a security mode command with 128-NIA2 and 128-NEA2
      Then the UE sends a security mode complete to relay A

    Scenario Outline: [<case>] A <role> gets signalling under another <half> of KNRP-sess ID
      Given the UE is a 5G <role>
      And the UE has <link> with <peer>
      And the link with <peer> is alive
      When <peer> sends its next keepalive request, under another <half> of KNRP-sess ID
      Then the UE sends no keepalive response to <peer> with:
        | keep-alive counter | 1 |
      But the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | link           | half |
        | 11   | relay | remote UE A | a secured link | MSB  |
        | 12   | relay | remote UE A | a secured link | LSB  |

      @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | link           | half |
        | 13   | remote UE | relay A | a secured link | MSB  |
        | 14   | remote UE | relay A | a secured link | LSB  |

    Scenario Outline: [<case>] With no MAC-I to give it away, a <role> gets data <how>
      Given the UE is a 5G <role>
      And the user plane policy is not needed
      And the peer's user plane policy is not needed
      And the UE has <link> with <peer>
      And <address>
      And <sender> sends the datagram "hello"
      And the UE sends <out>
      When <peer> sends the datagram "invalid", <how>
      Then the UE <none> with:
        | payload | "invalid" |
      When <peer> sends the datagram "valid"
      Then the UE <passed>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:nr_traffic&l3_relay
      Examples:
        | case | role  | peer        | link   | address                        | sender      | out              | passed                 | none                   | how                                 |
        | 15   | relay | remote UE A | a link | remote UE A gets an IP address | remote UE A | an uplink packet | sends an uplink packet | sends no uplink packet | in a control PDU of a reserved type |
        | 16   | relay | remote UE A | a link | remote UE A gets an IP address | remote UE A | an uplink packet | sends an uplink packet | sends no uplink packet | with a reserved SDU type            |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:nr_traffic&l3_remote
      Examples:
        | case | role      | peer    | link   | address                                | sender          | out                       | passed                        | none                          | how                                 |
        | 17   | remote UE | relay A | a link | the UE gets an IP address from relay A | the upper layer | a PC5 datagram to relay A | gives an application datagram | gives no application datagram | in a control PDU of a reserved type |
        | 18   | remote UE | relay A | a link | the UE gets an IP address from relay A | the upper layer | a PC5 datagram to relay A | gives an application datagram | gives no application datagram | with a reserved SDU type            |
