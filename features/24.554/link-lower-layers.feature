@spec:24.554 @role:any @reading:lower-layers
Feature: A link and its lower layers

  @req:LNK-60 @shall @monitored @rel18:7.2.6.1 @ics:link_indications
  Rule: After a radio link failure or a PC5-RRC release, the UE releases the link locally

    Scenario Outline: [<case>] The lower layers of a <role> report <what> <peer>
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When the lower layers report <what> <peer>
      And 3 seconds pass
      And <peer> sends a keepalive request with counter 77
      Then the UE sends no keepalive response with:
        | keep-alive counter | 77 |
      But when <peer> leaves
      Then the UE has a link with <other>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | other       | what                      |
        | 1    | relay | remote UE A | remote UE B | a radio link failure with |
        | 2    | relay | remote UE A | remote UE B | a PC5-RRC release by      |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | other   | what                      |
        | 3    | remote UE | relay A | relay B | a radio link failure with |
        | 4    | remote UE | relay A | relay B | a PC5-RRC release by      |

    @ics:emergency_relay&l3_relay @ics:nr_announcing|nr_discoveree
    Scenario: [5] An emergency whose radio link has failed does not stand in the way of the next
      Given the UE is a 5G relay
      And the UE has a link with NULL algorithms with remote UE A
      When the lower layers report a radio link failure with remote UE A
      And the response time passes
      Then the UE has a link with NULL algorithms with remote UE B

    Scenario Outline: [<case>] A <role> at layer <layer> loses a link that has new identifiers and keys
      Given the UE is a 5G <role>
      And the layer is <layer>
      And the UE has <link> with <peer>
      And the link with <peer> is alive
      And the link with <peer> gets new identifiers and keys
      When the lower layers report a radio link failure with <peer>
      And 3 seconds pass
      And <peer> sends a keepalive request with counter 77
      Then the UE sends no keepalive response with:
        | keep-alive counter | 77 |
      But when <peer> leaves
      Then the UE has <link> with <other>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:l3_relay
      Examples:
        | case | role  | peer        | other       | link   | layer |
        | 6    | relay | remote UE A | remote UE B | a link | 3     |

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:l2_relay
      Examples:
        | case | role  | peer        | other       | link   | layer |
        | 7    | relay | remote UE A | remote UE B | a link | 2     |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:l3_remote
      Examples:
        | case | role      | peer    | other   | link   | layer |
        | 8    | remote UE | relay A | relay B | a link | 3     |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:l2_remote
      Examples:
        | case | role      | peer    | other   | link   | layer |
        | 9    | remote UE | relay A | relay B | a link | 2     |

  @req:LNK-61 @shall @monitored @rel18:7.2.6.1 @ics:link_indications
  Rule: At layer 2, the UE starts the release procedure when its lower layers ask for it

    Scenario Outline: [<case>] At a <role>
      Given the UE is a 5G <role>
      And the layer is 2
      And the UE has a link with <peer>
      When the lower layers want to release the link with <peer>
      Then the UE sends a release request to <peer>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:l2_relay
      Examples:
        | case | role  | peer        |
        | 1    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:l2_remote
      Examples:
        | case | role      | peer    |
        | 2    | remote UE | relay A |

  @req:LNK-71 @shall @monitored @rel18:7.2.2.3 @ics:link_state
  Rule: The UE gives its lower layers each link's own identifier, layer-2 IDs, flows and user plane keys, and each change in them

    Scenario Outline: [<case>] A <role> gets a link, new keys and new identifiers
      Given the UE is a 5G <role>
      And the user plane policy is required
      And the UE has a secured link with <peer>
      Then the UE has given a link instruction to <peer> with:
        | layer-2 IDs     | the link's                  |
        | QoS flows       | as agreed or not yet agreed |
        | user plane keys | the link's                  |
      When <peer> asks for re-keying
      Then the UE has given a link instruction to <peer> with:
        | user plane keys | from the re-keying |
      When the response time passes
      And <peer> asks for an identifier update
      Then the UE gives a link instruction to <peer> with:
        | layer-2 IDs | the link's |

      @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 1    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 2    | remote UE | relay A |

    @ics:link_modification&l3_relay @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
    Scenario: [3] A relay's peer adds a flow and removes it
      Given the UE is a 5G relay
      And the UE has a link with remote UE A
      And the link with remote UE A is alive
      When remote UE A asks for a QoS flow with PQI 61
      Then the UE gives a link instruction to remote UE A with:
        | QoS flows | as agreed or not yet agreed |
      When remote UE A asks to remove its QoS flow
      Then the UE gives a link instruction to remote UE A with:
        | QoS flows | as agreed or not yet agreed |

    @ics:flow_changes @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
    Scenario: [4] A remote UE adds a flow and removes it
      Given the UE is a 5G remote UE
      And the UE has a link with relay A
      When application A asks for a QoS flow with PQI 61
      Then the UE gives a link instruction to relay A with:
        | QoS flows | as agreed or not yet agreed |
      When the response time passes
      And no application needs the flow with PQI 61
      Then the UE gives a link instruction to relay A with:
        | QoS flows | as agreed or not yet agreed |

    @ics:emergency_relay&l2_relay @ics:nr_announcing|nr_discoveree
    Scenario: [5] An emergency at layer 2
      Given the UE is a 5G relay
      And the layer is 2
      And the UE has a link with NULL algorithms with remote UE A
      Then the UE has given a link instruction to remote UE A with:
        | user plane keys | none |
        | emergency       | yes  |

    Scenario Outline: [<case>] A <role> has two links
      Given the UE is a 5G <role>
      And the UE has a secured link with <peer>
      And the UE has a secured link with <other>
      Then the UE has given a link instruction to <other> with:
        | link identifier | its own |

      @links:2 @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | other       |
        | 6    | relay | remote UE A | remote UE B |

      @links:2 @ics:several_links @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | other   |
        | 7    | remote UE | relay A | relay B |

    Scenario Outline: [<case>] A <role> gets new identifiers a second time
      Given the UE is a 5G <role>
      And the UE has <link> with <peer>
      And the link with <peer> is alive
      And the link with <peer> gets new identifiers and keys
      And the response time passes
      When <peer> asks for an identifier update
      Then the UE sends an identifier update accept to <peer>
      And the UE gives a link instruction to <peer> with:
        | layer-2 IDs | the link's |

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | link   |
        | 8    | relay | remote UE A | a link |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | link   |
        | 9    | remote UE | relay A | a link |

  @req:LNK-72 @shall @monitored @rel18:7.2.2.5 @ics:link_state
  Rule: The UE has its lower layers drop a link that is released, and the keys of one that is rejected or aborted

    Scenario Outline: [<case>] The peer of a <role> leaves
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When <peer> leaves
      Then the UE gives a clearing instruction to <peer>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 1    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 2    | remote UE | relay A |

    @ics:session_reject @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
    Scenario: [3] A relay rejects a link that it has secured
      Given the UE is a 5G relay
      And the cause for refusing sessions is 31
      And the UE offers service 1A2B3C
      And remote UE A tries for a link for service 1A2B3C, identified by its PRUK ID
      And the UE has sent a security mode command to remote UE A
      And the UE has sent a link reject to remote UE A
      Then the UE has given a clearing instruction to remote UE A

    @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
    Scenario Outline: [<case>] After the complete, <end>
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      And relay A sends a security mode command with 128-NIA2 and 128-NEA2
      And the UE sends a security mode complete to relay A
      When <end>
      Then the UE gives a clearing instruction to relay A

      Examples:
        | case | end                                                   |
        | 4    | relay A rejects the link with cause 111               |
        | 5    | the upper layer stops a relay link for service 1A2B3C |

    @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
    Scenario: [6] The command of a relay is rejected
      Given the UE is a 5G relay
      And the UE offers service 1A2B3C
      And remote UE A requests a link for service 1A2B3C, identified by its PRUK ID
      And the UE sends a security mode command to remote UE A
      When remote UE A rejects the security mode command with cause 8
      Then the UE gives a clearing instruction to remote UE A

    @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security @group:timer
    Scenario: [7] A relay gives its command up
      Given the UE is a 5G relay
      And the UE offers service 1A2B3C
      When remote UE A requests a link for service 1A2B3C, identified by its PRUK ID
      Then the UE retransmits the security mode command to remote UE A every 2 seconds, and gives up
      And the UE has given a clearing instruction to remote UE A

    @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security @group:timer
    Scenario: [8] A remote UE gives up waiting for the accept
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      And relay A sends a security mode command with 128-NIA2 and 128-NEA2
      And the UE sends a security mode complete to relay A
      When 5 minutes pass
      Then the UE has given a clearing instruction to relay A
