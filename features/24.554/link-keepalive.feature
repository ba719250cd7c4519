@spec:24.554 @role:any
Feature: Checking that a link is alive, from either end

  @req:LNK-25 @shall @monitored @rel18:7.2.5.3 @reading:link-messages
  Rule: A UE answers a keepalive request with the same counter

    @ics:nr_announcing|nr_discoveree
    Scenario Outline: [<case>] A relay, for <service>
      Given the UE is a 5G relay
      And the UE offers <service>
      And remote UE A gets a link for <service>, identified by <identity>
      When remote UE A sends a keepalive request with counter 0
      Then the UE sends a keepalive response to remote UE A with:
        | keep-alive counter | 0 |
      When remote UE A sends a keepalive request with counter 1
      Then the UE sends a keepalive response to remote UE A with:
        | keep-alive counter | 1 |

      @ics:emergency_relay
      Examples:
        | case | service               | identity     |
        | 1    | the emergency service | its PEI only |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    |
        | 2    | service 1A2B3C | its PRUK ID |

    @ics:nr_monitoring|nr_discoverer
    Scenario Outline: [<case>] A remote UE, for <service>
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for <service>
      And the UE gets a link to relay A for <service>, with <algorithms>
      When relay A sends a keepalive request with counter 0
      Then the UE sends a keepalive response to relay A with:
        | keep-alive counter | 0 |
      When relay A sends a keepalive request with counter 1
      Then the UE sends a keepalive response to relay A with:
        | keep-alive counter | 1 |

      @ics:emergency_remote
      Examples:
        | case | service               | algorithms          |
        | 3    | the emergency service | the NULL algorithms |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | algorithms            |
        | 4    | service 1A2B3C | 128-NIA2 and 128-NEA2 |

    @ics:emergency_relay
    Scenario: [5] Two dozen requests on one link, with the highest counter
      Given the UE is a 5G relay
      And the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PEI only
      When remote UE A sends a keepalive request with counter 4294967295
      Then the UE sends a keepalive response to remote UE A with:
        | keep-alive counter | 4294967295 |
      And the last 2 steps are repeated 23 times

    Scenario Outline: [<case>] The next peer of a <role> counts from zero
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And <peer> sends a keepalive request with counter 256
      And the UE sends a keepalive response to <peer>
      And <peer> leaves
      And the UE has a link with <other>
      Then the link with <other> is alive

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | other       |
        | 6    | relay | remote UE A | remote UE B |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | other   |
        | 7    | remote UE | relay A | relay B |

    Scenario Outline: [<case>] A <role> goes on past the wrap of the message sequence number
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      Then the link with <peer> is alive
      And the last 1 step is repeated 259 times

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 8    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 9    | remote UE | relay A |

    Scenario Outline: [<case>] A <role> goes on past the wrap of the PDCP sequence number
      Given the UE is a 5G <role>
      And the UE has a secured link with <peer>
      And the link with <peer> is alive
      Then the link with <peer> is alive
      And the last 1 step is repeated 4100 times
      And the UE sends no keepalive response with:
        | MAC-I check | other than valid |

      @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 10   | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 11   | remote UE | relay A |

  @req:LNK-38 @shall @monitored @rel18:7.2.5.5.2/b @group:inopportune @reading:link-timers
  Rule: A keepalive request with a lower counter than the last that was answered is discarded

    Scenario Outline: [<case>] At a <role>
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      And <peer> sends a keepalive request with counter 256
      And the UE sends a keepalive response to <peer>
      When <peer> sends a keepalive request with counter 255
      Then the UE sends no keepalive response with:
        | keep-alive counter | 255 |
      And the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 1    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 2    | remote UE | relay A |

    Scenario Outline: [<case>] At a <role>, on a link with NULL algorithms
      Given the UE is a 5G <role>
      And the UE has a link with NULL algorithms with <peer>
      And the link with <peer> is alive
      And <peer> sends a keepalive request with counter 256
      And the UE sends a keepalive response to <peer>
      When <peer> sends a keepalive request with counter 255
      Then the UE sends no keepalive response with:
        | keep-alive counter | 255 |
      And the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay
      Examples:
        | case | role  | peer        |
        | 3    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote
      Examples:
        | case | role      | peer    |
        | 4    | remote UE | relay A |

    Scenario Outline: [<case>] At a <role>, after new identifiers and keys
      Given the UE is a 5G <role>
      And the UE has <link> with <peer>
      And the link with <peer> is alive
      And <peer> sends a keepalive request with counter 256
      And the UE sends a keepalive response to <peer>
      And the link with <peer> gets new identifiers and keys
      When <peer> sends a keepalive request with counter 255
      Then the UE sends no keepalive response with:
        | keep-alive counter | 255 |
      And the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | link   |
        | 5    | relay | remote UE A | a link |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | link   |
        | 6    | remote UE | relay A | a link |

  @req:LNK-39 @shall @monitored @rel18:7.2.5.3 @group:timer @reading:link-timers
  Rule: When the peer is silent for its maximum inactivity period, the UE checks the link or releases it

    Scenario Outline: [<case>] At a <role>
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When <peer> stops answering
      And <peer> states a maximum inactivity period of 20 seconds
      And 20 seconds pass
      Then the UE sends a keepalive request or release request to <peer>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 1    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 2    | remote UE | relay A |

    Scenario Outline: [<case>] At a <role>, a later period replaces the first
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When <peer> stops answering
      And <peer> states a maximum inactivity period of 3600 seconds
      And <peer> states a maximum inactivity period of 7 seconds
      And <peer> sends its next keepalive request
      And 7 seconds pass
      Then the UE sends a keepalive request or release request to <peer>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 3    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 4    | remote UE | relay A |

    Scenario Outline: [<case>] At a <role>, on a link with NULL algorithms
      Given the UE is a 5G <role>
      And the UE has a link with NULL algorithms with <peer>
      And the link with <peer> is alive
      When <peer> stops answering
      And <peer> states a maximum inactivity period of 20 seconds
      And 20 seconds pass
      Then the UE sends a keepalive request or release request to <peer>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay
      Examples:
        | case | role  | peer        |
        | 5    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote
      Examples:
        | case | role      | peer    |
        | 6    | remote UE | relay A |

    Scenario Outline: [<case>] Signalling keeps the link of a <role> past the period
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When <peer> states a maximum inactivity period of 10 seconds
      And 3 seconds pass
      And <peer> sends its next keepalive request
      And the last 2 steps are repeated 4 times
      Then the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 7    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 8    | remote UE | relay A |

    @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:nr_traffic&l3_relay
    Scenario: [9] User data keeps the link of a relay past the period
      Given the UE is a 5G relay
      And the UE has a link with remote UE A
      And remote UE A gets an IP address
      When remote UE A states a maximum inactivity period of 10 seconds
      And 3 seconds pass
      And remote UE A sends the datagram "hello"
      And the last 2 steps are repeated 4 times
      Then the link with remote UE A is alive

    @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
    Scenario: [10] One remote UE is silent while another is heard
      Given the UE is a 5G relay
      And the UE has a secured link with remote UE A
      And the UE has a secured link with remote UE B
      When remote UE A stops answering
      And remote UE A states a maximum inactivity period of 7 seconds
      And 3 seconds pass
      And remote UE B sends its next keepalive request
      And the last 2 steps are repeated 2 times
      Then the UE has sent a keepalive request or release request to remote UE A
      And the link with remote UE B is alive

    Scenario Outline: [<case>] At a <role> at layer <layer>, the period outlasts new identifiers and keys
      Given the UE is a 5G <role>
      And the layer is <layer>
      And the UE has <link> with <peer>
      And the link with <peer> is alive
      And <peer> states a maximum inactivity period of 20 seconds
      And the UE sends a keepalive response to <peer>
      And the link with <peer> gets new identifiers and keys
      When <peer> stops answering
      And <peer> sends its next keepalive request
      And 20 seconds pass
      Then the UE sends a keepalive request or release request to <peer>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:l3_relay
      Examples:
        | case | role  | peer        | link   | layer |
        | 11   | relay | remote UE A | a link | 3     |

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:l2_relay
      Examples:
        | case | role  | peer        | link   | layer |
        | 12   | relay | remote UE A | a link | 2     |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:l3_remote
      Examples:
        | case | role      | peer    | link   | layer |
        | 13   | remote UE | relay A | a link | 3     |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:l2_remote
      Examples:
        | case | role      | peer    | link   | layer |
        | 14   | remote UE | relay A | a link | 2     |

  @req:LNK-40 @shall @monitored @rel18:7.2.5.5.1 @group:timer @reading:link-timers
  Rule: Keepalive requests count from zero, and one with no answer is retransmitted under T5085 until the link is given up

    Scenario Outline: [<case>] The peer of a <role> <manner>
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When <peer> <manner>
      And <peer> states a maximum inactivity period of 5 seconds
      And 5 seconds pass
      Then the UE retransmits the keepalive request or release request to <peer> every 5 seconds, and gives up
      When <peer> sends a keepalive request with counter 77
      Then the UE sends no keepalive response with:
        | keep-alive counter | 77 |
      But when <peer> leaves
      Then the UE has a link with <other>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | other       | manner                                                |
        | 1    | relay | remote UE A | remote UE B | stops answering                                       |
        | 2    | relay | remote UE A | remote UE B | answers only keepalive requests, with a wrong counter |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | other   | manner                                                |
        | 3    | remote UE | relay A | relay B | stops answering                                       |
        | 4    | remote UE | relay A | relay B | answers only keepalive requests, with a wrong counter |

    Scenario Outline: [<case>] The peer of a <role> answers
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When <peer> states a maximum inactivity period of 5 seconds
      And 5 seconds pass
      Then the UE sends a keepalive request or release request to <peer>
      And the UE sends no keepalive request with:
        | counter is in turn | no |
      When 12 seconds pass
      Then the UE has sent a keepalive request or release request to <peer>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 5    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 6    | remote UE | relay A |

    Scenario Outline: [<case>] The peer of a <role> sends another message
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      And <peer> stops answering
      And <peer> states a maximum inactivity period of 20 seconds
      And 20 seconds pass
      And the UE sends a keepalive request or release request to <peer>
      When <peer> sends its next keepalive request
      Then the UE does not retransmit the keepalive request to <peer> under its timer of 5 seconds
      But when <peer> leaves
      Then the UE has a link with <other>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | other       |
        | 7    | relay | remote UE A | remote UE B |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | other   |
        | 8    | remote UE | relay A | relay B |

    @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
    Scenario: [9] The upper layer ends the link while the UE waits for the response
      Given the UE is a 5G remote UE
      And the UE has a secured link with relay A
      And relay A stops answering
      And relay A states a maximum inactivity period of 5 seconds
      And 5 seconds pass
      And the UE sends a keepalive request or release request to relay A
      When the upper layer stops a relay link for service 1A2B3C
      Then the UE has sent a release request to relay A
      And the UE does not retransmit the keepalive request to relay A under its timer of 5 seconds

    Scenario Outline: [<case>] A <role> counts anew on its next link
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      And <peer> states a maximum inactivity period of 5 seconds
      And 5 seconds pass
      And the UE sends a keepalive request or release request to <peer>
      And <peer> leaves
      And the UE has a link with <other>
      And the link with <other> is alive
      When <other> states a maximum inactivity period of 5 seconds
      And 5 seconds pass
      Then the UE sends a keepalive request or release request to <other>
      And the UE sends no keepalive request with:
        | counter is in turn | no |

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | other       |
        | 10   | relay | remote UE A | remote UE B |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | other   |
        | 11   | remote UE | relay A | relay B |

    @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:nr_traffic&l3_relay
    Scenario: [12] A relay gets user data in place of the response
      Given the UE is a 5G relay
      And the UE has a link with remote UE A
      And remote UE A gets an IP address
      And remote UE A stops answering
      And remote UE A states a maximum inactivity period of 20 seconds
      And 20 seconds pass
      And the UE sends a keepalive request or release request to remote UE A
      When remote UE A sends the datagram "hello"
      Then the UE does not retransmit the keepalive request to remote UE A under its timer of 5 seconds
      But when remote UE A leaves
      Then the UE has a link with remote UE B

    @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:nr_traffic&l3_remote
    Scenario: [13] A remote UE gets user data in place of the response
      Given the UE is a 5G remote UE
      And the UE has a link with relay A
      And the UE gets an IP address from relay A
      And the upper layer sends the datagram "hello"
      And the UE sends a PC5 datagram to relay A
      And relay A stops answering
      And relay A states a maximum inactivity period of 20 seconds
      And 20 seconds pass
      And the UE sends a keepalive request or release request to relay A
      When relay A sends the datagram "welcome"
      Then the UE does not retransmit the keepalive request to relay A under its timer of 5 seconds
      But when relay A leaves
      Then the UE has a link with relay B

    Scenario Outline: [<case>] The peer of a <role> stops answering on a link with NULL algorithms
      Given the UE is a 5G <role>
      And the UE has a link with NULL algorithms with <peer>
      And the link with <peer> is alive
      When <peer> stops answering
      And <peer> states a maximum inactivity period of 5 seconds
      And 5 seconds pass
      Then the UE retransmits the keepalive request or release request to <peer> every 5 seconds, and gives up
      When <peer> sends a keepalive request with counter 77
      Then the UE sends no keepalive response with:
        | keep-alive counter | 77 |
      But when <peer> leaves
      Then the UE has a link with NULL algorithms with <other>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay
      Examples:
        | case | role  | peer        | other       |
        | 14   | relay | remote UE A | remote UE B |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote
      Examples:
        | case | role      | peer    | other   |
        | 15   | remote UE | relay A | relay B |

    Scenario Outline: [<case>] A <role> counts on after another message has ended its check
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      And <peer> stops answering
      And <peer> states a maximum inactivity period of 20 seconds
      And 20 seconds pass
      And the UE sends a keepalive request or release request to <peer>
      When <peer> sends its next keepalive request
      And <peer> answers again
      And 20 seconds pass
      Then the UE sends no keepalive request with:
        | counter is in turn | no |
      But when <peer> leaves
      Then the UE has a link with <other>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | other       |
        | 16   | relay | remote UE A | remote UE B |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | other   |
        | 17   | remote UE | relay A | relay B |

    Scenario Outline: [<case>] A <role> gets no answer later in the life of <link> at layer <layer>
      Given the UE is a 5G <role>
      And the layer is <layer>
      And the UE has <link> with <peer>
      And the link with <peer> is alive
      And the link with <peer> gets new identifiers and keys
      When <peer> stops answering
      And <peer> states a maximum inactivity period of 5 seconds
      And 5 seconds pass
      Then the UE retransmits the keepalive request or release request to <peer> every 5 seconds, and gives up
      But when <peer> leaves
      Then the UE has <link> with <other>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:l3_relay
      Examples:
        | case | role  | peer        | other       | link   | layer |
        | 18   | relay | remote UE A | remote UE B | a link | 3     |

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:l2_relay
      Examples:
        | case | role  | peer        | other       | link   | layer |
        | 19   | relay | remote UE A | remote UE B | a link | 2     |

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay&l3_relay
      Examples:
        | case | role  | peer        | other       | link                        | layer |
        | 20   | relay | remote UE A | remote UE B | a link with NULL algorithms | 3     |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:l3_remote
      Examples:
        | case | role      | peer    | other   | link   | layer |
        | 21   | remote UE | relay A | relay B | a link | 3     |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:l2_remote
      Examples:
        | case | role      | peer    | other   | link   | layer |
        | 22   | remote UE | relay A | relay B | a link | 2     |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote&l3_remote
      Examples:
        | case | role      | peer    | other   | link                        | layer |
        | 23   | remote UE | relay A | relay B | a link with NULL algorithms | 3     |

    Scenario Outline: [<case>] A <role> that keeps the link counts on under new identifiers and keys
      Given the UE is a 5G <role>
      And the UE has <link> with <peer>
      And the link with <peer> is alive
      And <peer> states a maximum inactivity period of 5 seconds
      And 5 seconds pass
      And the UE sends a keepalive request or release request to <peer>
      When <peer> asks for an identifier update
      And 3 seconds pass
      And <peer> asks for re-keying
      And 12 seconds pass
      Then the UE sends no keepalive request with:
        | counter is in turn | no |
      But when <peer> leaves
      Then the UE has <link> with <other>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | other       | link   |
        | 24   | relay | remote UE A | remote UE B | a link |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | other   | link   |
        | 25   | remote UE | relay A | relay B | a link |

    @group:inopportune
    Scenario Outline: [<case>] A <role> that keeps the link gets the response to an earlier request
      Given the UE is a 5G <role>
      And the UE has <link> with <peer>
      And the link with <peer> is alive
      And <peer> states a maximum inactivity period of 5 seconds
      And 5 seconds pass
      And the UE sends a keepalive request or release request to <peer>
      When <peer> stops answering
      And 7 seconds pass
      And <peer> sends a keepalive response with counter 0
      And 8 seconds pass
      Then requirement LNK-40 holds
      But when <peer> leaves
      Then the UE has <link> with <other>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | other       | link   |
        | 26   | relay | remote UE A | remote UE B | a link |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | other   | link   |
        | 27   | remote UE | relay A | relay B | a link |

  @req:LNK-67 @shall @monitored @rel18:7.2.5.2 @group:timer @ics:periodic_keepalive @reading:link-timers
  Rule: A UE that runs the periodic keep-alive restarts T5084 whenever it hears its peer, and checks the link at its expiry

    Scenario Outline: [<case>] At a <role>
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      And 2 seconds pass
      When <peer> sends its next keepalive request
      Then the UE holds back any keepalive request to <peer> for 5 seconds
      And the UE has sent a keepalive request to <peer>
      When <peer> sends its next keepalive request
      And 5 seconds pass
      Then the UE sends a keepalive request to <peer>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 1    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 2    | remote UE | relay A |
