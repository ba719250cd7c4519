@spec:24.554 @role:any @reading:link-refresh
Feature: New identifiers for a link, from either end

  @req:LNK-47 @shall @monitored @rel18:7.2.4.3
  Rule: A UE accepts an identifier update with a new layer-2 ID of its own, and uses the new identifiers after the ack

    Scenario Outline: [<case>] A <role> on a secured link, twice
      Given the UE is a 5G <role>
      And the UE has a secured link with <peer>
      And the link with <peer> is alive
      When <peer> asks for an identifier update
      Then the UE sends an identifier update accept to <peer> with:
        | own ID is new      | yes |
        | echoes the request | yes |
      And the link with <peer> is alive
      When <peer> asks for an identifier update, with a new application layer ID
      Then the UE sends an identifier update accept to <peer> with:
        | own ID is new      | yes |
        | echoes the request | yes |
      And the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 1    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 2    | remote UE | relay A |

    Scenario Outline: [<case>] A <role> on a link with NULL algorithms, twice
      Given the UE is a 5G <role>
      And the UE has a link with NULL algorithms with <peer>
      And the link with <peer> is alive
      When <peer> asks for an identifier update
      Then the UE sends an identifier update accept to <peer> with:
        | own ID is new      | yes |
        | echoes the request | yes |
      And the link with <peer> is alive
      When <peer> asks for an identifier update, with a new application layer ID
      Then the UE sends an identifier update accept to <peer> with:
        | own ID is new      | yes |
        | echoes the request | yes |
      And the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay
      Examples:
        | case | role  | peer        |
        | 3    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote
      Examples:
        | case | role      | peer    |
        | 4    | remote UE | relay A |

    Scenario Outline: [<case>] A <role> keeps the old identifiers until the ack
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When <peer> stops answering
      And <peer> asks for an identifier update
      Then the UE sends an identifier update accept to <peer> with:
        | own ID is new      | yes |
        | echoes the request | yes |
      And the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 5    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 6    | remote UE | relay A |

    @group:inopportune
    Scenario Outline: [<case>] A <role> gets a second request in place of the ack
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      And <peer> stops answering
      And <peer> asks for an identifier update
      And the UE sends an identifier update accept to <peer>
      When <peer> answers again
      And <peer> asks for an identifier update, with a new application layer ID
      Then the UE has sent an identifier update accept to <peer> with:
        | target user info | present |
      And the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 7    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 8    | remote UE | relay A |

    Scenario Outline: [<case>] A <role> changes its half of the KNRP-sess ID
      Given the UE is a 5G <role>
      And the UE has a secured link with <peer>
      And the link with <peer> is alive
      When <peer> asks for an identifier update
      Then the UE sends an identifier update accept to <peer> with:
        | KNRP-sess ID is stale | no |
      And the link with <peer> is alive
      And the last 3 steps are repeated 2 times

      @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 9    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 10   | remote UE | relay A |

    @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security @ics:nr_traffic&l3_relay
    Scenario: [11] A relay passes user data under the new identifiers
      Given the UE is a 5G relay
      And the user plane policy is required
      And the UE has a secured link with remote UE A
      And remote UE A gets an IP address
      When remote UE A asks for an identifier update
      Then the UE sends an identifier update accept to remote UE A
      When the response time passes
      And 1 period passes
      And remote UE A sends the datagram "hello"
      Then the UE sends an uplink packet
      When the network sends the datagram "welcome"
      Then the UE sends a PC5 datagram to remote UE A with:
        | MAC-I check        | valid      |
        | KNRP-sess ID check | the link's |
        | source check       | the link's |
        | destination check  | the link's |

    @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security @ics:nr_traffic&l3_remote
    Scenario: [12] A remote UE passes user data under the new identifiers
      Given the UE is a 5G remote UE
      And the user plane policy is required
      And the UE has a secured link with relay A
      And the UE gets an IP address from relay A
      When relay A asks for an identifier update
      Then the UE sends an identifier update accept to relay A
      When the response time passes
      And 1 period passes
      And the upper layer sends the datagram "hello"
      Then the UE sends a PC5 datagram to relay A with:
        | MAC-I check        | valid      |
        | KNRP-sess ID check | the link's |
        | source check       | the link's |
        | destination check  | the link's |
      When relay A sends the datagram "welcome"
      Then the UE gives an application datagram

    @ics:nr_announcing|nr_discoveree @ics:emergency_relay&l3_relay
    Scenario: [13] An emergency that ends under the new identifiers does not stand in the way of the next
      Given the UE is a 5G relay
      And the UE has a link with NULL algorithms with remote UE A
      And remote UE A asks for an identifier update
      And the UE sends an identifier update accept to remote UE A
      And the link with remote UE A is alive
      When remote UE A leaves
      Then the UE sends a release accept to remote UE A
      When the response time passes
      Then the UE has a link with NULL algorithms with remote UE B

    Scenario Outline: [<case>] A <role> sends user data under the old identifiers until the ack
      Given the UE is a 5G <role>
      And the UE has <link> with <peer>
      And <address>
      And <sender> sends the datagram "hello"
      And the UE sends <out>
      And the link with <peer> is alive
      And <peer> stops answering
      And <peer> asks for an identifier update
      And the UE sends an identifier update accept to <peer>
      When <source> sends the datagram "meanwhile"
      Then the UE sends a PC5 datagram to <peer> with:
        | source check      | the link's |
        | destination check | the link's |

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:nr_traffic&l3_relay
      Examples:
        | case | role  | peer        | link   | address                        | sender      | out              | source      |
        | 14   | relay | remote UE A | a link | remote UE A gets an IP address | remote UE A | an uplink packet | the network |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:nr_traffic&l3_remote
      Examples:
        | case | role      | peer    | link   | address                                | sender          | out                       | source          |
        | 15   | remote UE | relay A | a link | the UE gets an IP address from relay A | the upper layer | a PC5 datagram to relay A | the upper layer |

  @req:LNK-48 @shall @monitored @rel18:7.2.4.7.2 @group:timer
  Rule: The identifier update accept is retransmitted under T5083 until the ack, a release or giving up

    Scenario Outline: [<case>] A <role> gets no answer
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When <peer> stops answering
      And <peer> asks for an identifier update
      Then the UE retransmits the identifier update accept to <peer> every 2 seconds, and gives up
      But when <peer> leaves
      Then the UE has a link with <other>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | other       |
        | 1    | relay | remote UE A | remote UE B |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | other   |
        | 2    | remote UE | relay A | relay B |

    Scenario Outline: [<case>] A <role> gets its answer
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When <peer> asks for an identifier update
      Then the UE sends an identifier update accept to <peer>
      When the response time passes
      And <peer> sends its next keepalive request
      Then the UE does not retransmit the identifier update accept to <peer> under its timer of 2 seconds
      And the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 3    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 4    | remote UE | relay A |

    Scenario Outline: [<case>] The peer of a <role> <event>
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      And <peer> stops answering
      And <peer> asks for an identifier update
      And the UE sends an identifier update accept to <peer>
      When <peer> <event>
      Then the UE does not retransmit the identifier update accept to <peer> under its timer of 2 seconds
      But when <peer> leaves
      Then the UE has a link with <other>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | other       | event                          |
        | 5    | relay | remote UE A | remote UE B | releases the link with cause 2 |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | other   | event                          |
        | 6    | remote UE | relay A | relay B | releases the link with cause 2 |

    Scenario Outline: [<case>] The peer of a <role> sends a keepalive request instead
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When <peer> stops answering
      And <peer> asks for an identifier update
      And <peer> sends its next keepalive request
      Then the UE retransmits the identifier update accept to <peer> every 2 seconds, and gives up

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 7    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 8    | remote UE | relay A |

    Scenario Outline: [<case>] A <role> gets other messages while the timer runs
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      And <peer> stops answering
      And <peer> asks for an identifier update
      And the UE sends an identifier update accept to <peer>
      When 1 second passes
      And <peer> sends its next keepalive request
      And <peer> sends a keepalive response out of turn
      And <peer> sends a modification accept out of turn
      And <peer> sends a release accept out of turn
      And <peer> sends a rekeying response out of turn
      Then the UE goes on retransmitting the identifier update accept to <peer> every 2 seconds

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 9    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 10   | remote UE | relay A |

    Scenario Outline: [<case>] A <role> is asked for a flow while the timer runs
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      And <peer> stops answering
      And <peer> asks for an identifier update
      And the UE sends an identifier update accept to <peer>
      When 1 second passes
      And <peer> asks for a QoS flow with PQI 61
      Then the UE goes on retransmitting the identifier update accept to <peer> every 2 seconds

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:link_modification&l3_relay
      Examples:
        | case | role  | peer        |
        | 11   | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:link_modification&l3_remote
      Examples:
        | case | role      | peer    |
        | 12   | remote UE | relay A |

    Scenario Outline: [<case>] A <role> gets user data while the timer runs
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And <address>
      And <sender> sends the datagram "hello"
      And the response time passes
      And the link with <peer> is alive
      And <peer> stops answering
      And <peer> asks for an identifier update
      And the UE sends an identifier update accept to <peer>
      When 1 second passes
      And <peer> sends the datagram "again"
      Then the UE goes on retransmitting the identifier update accept to <peer> every 2 seconds

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:nr_traffic&l3_relay
      Examples:
        | case | role  | peer        | address                        | sender      |
        | 13   | relay | remote UE A | remote UE A gets an IP address | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:nr_traffic&l3_remote
      Examples:
        | case | role      | peer    | address                                | sender          |
        | 14   | remote UE | relay A | the UE gets an IP address from relay A | the upper layer |

    @group:invalid
    Scenario Outline: [<case>] The peer of a <role> <event>
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      And <peer> stops answering
      And <peer> asks for an identifier update
      And the UE sends an identifier update accept to <peer>
      When 1 second passes
      And <peer> <event>
      Then the UE goes on retransmitting the identifier update accept to <peer> every 2 seconds

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | event                                                             |
        | 15   | relay | remote UE A | acknowledges the identifier update, cut inside its mandatory part |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | event                                                             |
        | 16   | remote UE | relay A | acknowledges the identifier update, cut inside its mandatory part |

    Scenario Outline: [<case>] A <role> gets no answer later in the life of <link> at layer <layer>
      Given the UE is a 5G <role>
      And the layer is <layer>
      And the UE has <link> with <peer>
      And the link with <peer> is alive
      And the link with <peer> gets new identifiers and keys
      And 3 seconds pass
      When <peer> stops answering
      And <peer> asks for an identifier update
      Then the UE retransmits the identifier update accept to <peer> every 2 seconds, and gives up
      But when the response time passes
      And <peer> leaves
      Then the UE has <link> with <other>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:l3_relay
      Examples:
        | case | role  | peer        | other       | link   | layer |
        | 17   | relay | remote UE A | remote UE B | a link | 3     |

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:l2_relay
      Examples:
        | case | role  | peer        | other       | link   | layer |
        | 18   | relay | remote UE A | remote UE B | a link | 2     |

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay&l3_relay
      Examples:
        | case | role  | peer        | other       | link                        | layer |
        | 19   | relay | remote UE A | remote UE B | a link with NULL algorithms | 3     |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:l3_remote
      Examples:
        | case | role      | peer    | other   | link   | layer |
        | 20   | remote UE | relay A | relay B | a link | 3     |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:l2_remote
      Examples:
        | case | role      | peer    | other   | link   | layer |
        | 21   | remote UE | relay A | relay B | a link | 2     |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote&l3_remote
      Examples:
        | case | role      | peer    | other   | link                        | layer |
        | 22   | remote UE | relay A | relay B | a link with NULL algorithms | 3     |

  @req:LNK-49 @shall @monitored @rel18:7.2.4.4 @ics:link_refresh
  Rule: A UE that is due for new identifiers asks with a new layer-2 ID, acknowledges the accept with the old ones, and then uses the new

    Scenario Outline: [<case>] A <role>
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When the UE is due for new identifiers
      Then the UE sends an identifier update request to <peer> with:
        | own ID is new | yes |
      And the UE sends an identifier update ack to <peer> with:
        | echoes the accept   | yes |
        | between the old IDs | yes |
      And the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 1    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 2    | remote UE | relay A |

    @group:inopportune
    Scenario Outline: [<case>] A <role> gets the accept again
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When the UE is due for new identifiers
      Then the UE sends an identifier update request to <peer> with:
        | own ID is new | yes |
      And the UE sends an identifier update ack to <peer> with:
        | echoes the accept   | yes |
        | between the old IDs | yes |
      When <peer> repeats its identifier update accept
      Then the UE sends an identifier update ack to <peer> with:
        | between the old IDs | yes |
      And the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 3    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 4    | remote UE | relay A |

    @group:inopportune
    Scenario Outline: [<case>] A <role> gets a message with the old IDs after its ack
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When the UE is due for new identifiers
      Then the UE sends an identifier update request to <peer> with:
        | own ID is new | yes |
      And the UE sends an identifier update ack to <peer> with:
        | echoes the accept   | yes |
        | between the old IDs | yes |
      When <peer> sends its next keepalive request, between the old layer-2 IDs
      Then the UE sends a keepalive response to <peer>
      And the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 5    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 6    | remote UE | relay A |

    Scenario Outline: [<case>] A <role> gets an accept with a new application layer ID
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      And <peer> stops answering
      And the UE is due for new identifiers
      And the UE sends an identifier update request to <peer>
      When <peer> accepts the identifier update, with a new application layer ID
      Then the UE sends an identifier update ack to <peer> with:
        | echoes the accept | yes |
      And the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 7    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 8    | remote UE | relay A |

    @group:inopportune
    Scenario Outline: [<case>] A <role> is due for new identifiers while T5091 runs
      Given the UE is a 5G <role>
      And the UE has a secured link with <peer>
      And the link with <peer> is alive
      And <peer> stops answering
      And the UE is due for new keys
      And the UE sends a rekeying request to <peer>
      When the UE is due for new identifiers
      Then the UE holds back any identifier update request to <peer> for 5 seconds
      But when <peer> leaves
      Then the UE has a secured link with <other>

      @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | other       |
        | 9    | relay | remote UE A | remote UE B |

      @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | other   |
        | 10   | remote UE | relay A | relay B |

    @group:inopportune @ics:user_plane_security|control_plane_security
    Scenario Outline: [<case>] A <role> waits while its peer is re-keying the link
      Given the UE is a 5G <role>
      And the UE has a secured link with <peer>
      And the link with <peer> is alive
      And <peer> stops answering
      And <peer> asks for re-keying
      And the UE sends a security mode command to <peer>
      When the UE is due for new identifiers
      Then the UE holds back any identifier update request to <peer> for 2 seconds
      But when <peer> leaves
      Then the UE has a secured link with <other>

      @ics:nr_announcing|nr_discoveree
      Examples:
        | case | role  | peer        | other       |
        | 11   | relay | remote UE A | remote UE B |

      @ics:nr_monitoring|nr_discoverer
      Examples:
        | case | role      | peer    | other   |
        | 12   | remote UE | relay A | relay B |

    Scenario Outline: [<case>] A <role> changes its half of the KNRP-sess ID
      Given the UE is a 5G <role>
      And the UE has a secured link with <peer>
      And the link with <peer> is alive
      When the UE is due for new identifiers
      Then the UE sends an identifier update request to <peer> with:
        | KNRP-sess ID is stale | no |
      And the UE sends an identifier update ack to <peer>
      And the link with <peer> is alive
      And the last 4 steps are repeated 2 times

      @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 13   | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 14   | remote UE | relay A |

    @group:inopportune
    Scenario Outline: [<case>] A <role> gets user data with the old IDs after its ack
      Given the UE is a 5G <role>
      And the UE has <link> with <peer>
      And <address>
      And <sender> sends the datagram "hello"
      And the UE sends <out>
      And the link with <peer> is alive
      And the UE is due for new identifiers
      And the UE sends an identifier update request to <peer>
      And the UE sends an identifier update ack to <peer>
      When <peer> sends the datagram "late", between the old layer-2 IDs
      Then the UE <passed>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:nr_traffic&l3_relay
      Examples:
        | case | role  | peer        | link   | address                        | sender      | out              | passed                 |
        | 15   | relay | remote UE A | a link | remote UE A gets an IP address | remote UE A | an uplink packet | sends an uplink packet |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:nr_traffic&l3_remote
      Examples:
        | case | role      | peer    | link   | address                                | sender          | out                       | passed                        |
        | 16   | remote UE | relay A | a link | the UE gets an IP address from relay A | the upper layer | a PC5 datagram to relay A | gives an application datagram |

    @group:inopportune
    Scenario Outline: [<case>] A <role> gets the accept twice more
      Given the UE is a 5G <role>
      And the UE has <link> with <peer>
      And the link with <peer> is alive
      And the UE is due for new identifiers
      And the UE sends an identifier update request to <peer>
      And the UE sends an identifier update ack to <peer>
      When <peer> repeats its identifier update accept
      Then the UE sends an identifier update ack to <peer> with:
        | between the old IDs | yes |
      And the last 2 steps are repeated 1 time
      And the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | link   |
        | 17   | relay | remote UE A | a link |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | link   |
        | 18   | remote UE | relay A | a link |

  @req:LNK-50 @shall @monitored @rel18:7.2.4.7.1 @group:timer @ics:link_refresh
  Rule: The identifier update request is retransmitted under T5082 until it is answered, crossed or given up

    Scenario Outline: [<case>] A <role> gets no answer
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When <peer> stops answering
      And the UE is due for new identifiers
      Then the UE retransmits the identifier update request to <peer> every 2 seconds, and gives up
      But when <peer> leaves
      Then the UE has a link with <other>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | other       |
        | 1    | relay | remote UE A | remote UE B |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | other   |
        | 2    | remote UE | relay A | relay B |

    Scenario Outline: [<case>] A <role> gets its answer
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When the UE is due for new identifiers
      Then the UE sends an identifier update request to <peer>
      When the response time passes
      And <peer> sends its next keepalive request
      Then the UE does not retransmit the identifier update request to <peer> under its timer of 2 seconds
      And the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 3    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 4    | remote UE | relay A |

    Scenario Outline: [<case>] The peer of a <role> <event>
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      And <peer> stops answering
      And the UE is due for new identifiers
      And the UE sends an identifier update request to <peer>
      When <peer> <event>
      Then the UE does not retransmit the identifier update request to <peer> under its timer of 2 seconds
      But when <peer> leaves
      Then the UE has a link with <other>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | other       | event                                        |
        | 5    | relay | remote UE A | remote UE B | rejects the identifier update with cause 111 |
        | 6    | relay | remote UE A | remote UE B | asks for an identifier update                |
        | 7    | relay | remote UE A | remote UE B | releases the link with cause 2               |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | other   | event                                        |
        | 8    | remote UE | relay A | relay B | rejects the identifier update with cause 111 |
        | 9    | remote UE | relay A | relay B | asks for an identifier update                |
        | 10   | remote UE | relay A | relay B | releases the link with cause 2               |

    Scenario Outline: [<case>] The peer of a <role> sends a keepalive request instead
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When <peer> stops answering
      And the UE is due for new identifiers
      And <peer> sends its next keepalive request
      Then the UE retransmits the identifier update request to <peer> every 2 seconds, and gives up

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 11   | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 12   | remote UE | relay A |

    Scenario Outline: [<case>] A <role> gets other messages while the timer runs
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      And <peer> stops answering
      And the UE is due for new identifiers
      And the UE sends an identifier update request to <peer>
      When 1 second passes
      And <peer> sends its next keepalive request
      And <peer> sends a keepalive response out of turn
      And <peer> sends a modification accept out of turn
      And <peer> sends a release accept out of turn
      And <peer> sends an identifier update ack out of turn
      Then the UE goes on retransmitting the identifier update request to <peer> every 2 seconds

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 13   | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 14   | remote UE | relay A |

    Scenario Outline: [<case>] A <role> is asked for a flow while the timer runs
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      And <peer> stops answering
      And the UE is due for new identifiers
      And the UE sends an identifier update request to <peer>
      When 1 second passes
      And <peer> asks for a QoS flow with PQI 61
      Then the UE goes on retransmitting the identifier update request to <peer> every 2 seconds

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:link_modification&l3_relay
      Examples:
        | case | role  | peer        |
        | 15   | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:link_modification&l3_remote
      Examples:
        | case | role      | peer    |
        | 16   | remote UE | relay A |

    Scenario Outline: [<case>] A <role> gets user data while the timer runs
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And <address>
      And <sender> sends the datagram "hello"
      And the response time passes
      And the link with <peer> is alive
      And <peer> stops answering
      And the UE is due for new identifiers
      And the UE sends an identifier update request to <peer>
      When 1 second passes
      And <peer> sends the datagram "again"
      Then the UE goes on retransmitting the identifier update request to <peer> every 2 seconds

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:nr_traffic&l3_relay
      Examples:
        | case | role  | peer        | address                        | sender      |
        | 17   | relay | remote UE A | remote UE A gets an IP address | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:nr_traffic&l3_remote
      Examples:
        | case | role      | peer    | address                                | sender          |
        | 18   | remote UE | relay A | the UE gets an IP address from relay A | the upper layer |

    @group:invalid
    Scenario Outline: [<case>] The peer of a <role> <event>
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      And <peer> stops answering
      And the UE is due for new identifiers
      And the UE sends an identifier update request to <peer>
      When 1 second passes
      And <peer> <event>
      Then the UE goes on retransmitting the identifier update request to <peer> every 2 seconds

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | event                                                                                               |
        | 19   | relay | remote UE A | accepts the identifier update, cut inside its mandatory part                                        |
        | 20   | relay | remote UE A | rejects the identifier update with cause 111, with an unknown type 4 IE that requires comprehension |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | event                                                                                               |
        | 21   | remote UE | relay A | accepts the identifier update, cut inside its mandatory part                                        |
        | 22   | remote UE | relay A | rejects the identifier update with cause 111, with an unknown type 4 IE that requires comprehension |

    @group:inopportune
    Scenario Outline: [<case>] While T5082 runs at a <role>, <again>
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      And <peer> stops answering
      And the UE is due for new identifiers
      And the UE sends an identifier update request to <peer>
      When <again>
      Then the UE holds back any identifier update request to <peer> for 1500 milliseconds
      But when <peer> leaves
      Then the UE has a link with <other>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | other       | again                             |
        | 23   | relay | remote UE A | remote UE B | the UE is due for new identifiers |

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:user_info_change
      Examples:
        | case | role  | peer        | other       | again                                                     |
        | 24   | relay | remote UE A | remote UE B | the upper layer gives the links application layer ID 4660 |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | other   | again                             |
        | 25   | remote UE | relay A | relay B | the UE is due for new identifiers |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:user_info_change
      Examples:
        | case | role      | peer    | other   | again                                                     |
        | 26   | remote UE | relay A | relay B | the upper layer gives the links application layer ID 4660 |

    Scenario Outline: [<case>] A <role> gets no answer later in the life of <link> at layer <layer>
      Given the UE is a 5G <role>
      And the layer is <layer>
      And the UE has <link> with <peer>
      And the link with <peer> is alive
      And the UE is due for new identifiers
      And the UE sends an identifier update request to <peer>
      And the UE sends an identifier update ack to <peer>
      And the link with <peer> gets new identifiers and keys
      And 3 seconds pass
      When <peer> stops answering
      And the UE is due for new identifiers
      Then the UE retransmits the identifier update request to <peer> every 2 seconds, and gives up
      But when the response time passes
      And <peer> leaves
      Then the UE has <link> with <other>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:l3_relay
      Examples:
        | case | role  | peer        | other       | link   | layer |
        | 27   | relay | remote UE A | remote UE B | a link | 3     |

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:l2_relay
      Examples:
        | case | role  | peer        | other       | link   | layer |
        | 28   | relay | remote UE A | remote UE B | a link | 2     |

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay&l3_relay
      Examples:
        | case | role  | peer        | other       | link                        | layer |
        | 29   | relay | remote UE A | remote UE B | a link with NULL algorithms | 3     |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:l3_remote
      Examples:
        | case | role      | peer    | other   | link   | layer |
        | 30   | remote UE | relay A | relay B | a link | 3     |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:l2_remote
      Examples:
        | case | role      | peer    | other   | link   | layer |
        | 31   | remote UE | relay A | relay B | a link | 2     |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote&l3_remote
      Examples:
        | case | role      | peer    | other   | link                        | layer |
        | 32   | remote UE | relay A | relay B | a link with NULL algorithms | 3     |
