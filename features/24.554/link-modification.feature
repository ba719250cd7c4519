@spec:24.554 @role:any @ics:link_modification @reading:link-timers
Feature: Modifying a link, from either end

  @req:LNK-44 @shall @monitored @rel18:7.2.3.3
  Rule: A request to add, change or remove a QoS flow is accepted, or rejected with a listed cause

    Scenario Outline: [<case>] At a <role>
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When <peer> asks for a QoS flow with PQI 61
      Then the UE sends a modification accept or modification reject to <peer>
      When <peer> asks to change its QoS flow to PQI 60
      Then the UE sends a modification accept or modification reject to <peer>
      When <peer> asks to remove its QoS flow
      Then the UE sends a modification accept or modification reject to <peer>
      And the UE sends no modification reject with:
        | cause | other than 5 or 6 or 11 or 12 or 16 or 111 |
      And the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:l3_relay
      Examples:
        | case | role  | peer        |
        | 1    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:l3_remote
      Examples:
        | case | role      | peer    |
        | 2    | remote UE | relay A |

    Scenario Outline: [<case>] The accept of a <role> gives the flow that is added or changed
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When <peer> asks for a QoS flow with PQI 61
      Then the UE sends a modification accept or modification reject to <peer>
      And the UE sends no modification accept with:
        | PQI | absent |
      When <peer> asks to change its QoS flow to PQI 60
      Then the UE sends a modification accept or modification reject to <peer>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:l3_relay
      Examples:
        | case | role  | peer        |
        | 3    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:l3_remote
      Examples:
        | case | role      | peer    |
        | 4    | remote UE | relay A |

    Scenario Outline: [<case>] A <role> is asked to add an application to a flow, and to remove it
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When <peer> asks for a QoS flow with PQI 61
      Then the UE sends a modification accept or modification reject to <peer>
      When <peer> asks to add an application to its QoS flow with PQI 61
      Then the UE sends a modification accept or modification reject to <peer>
      When <peer> asks to remove an application from its QoS flow with PQI 61
      Then the UE sends a modification accept or modification reject to <peer>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:l3_relay
      Examples:
        | case | role  | peer        |
        | 5    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:l3_remote
      Examples:
        | case | role      | peer    |
        | 6    | remote UE | relay A |

    Scenario Outline: [<case>] The accept of a <role> keeps the PQFI of a flow that is changed
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When <peer> asks for a QoS flow with PQI 61
      Then the UE sends a modification accept or modification reject to <peer>
      When <peer> asks to change its QoS flow to PQI 60
      Then the UE sends a modification accept or modification reject to <peer>
      And the UE sends no modification accept with:
        | PQFI | other than 9 |

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:l3_relay
      Examples:
        | case | role  | peer        |
        | 7    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:l3_remote
      Examples:
        | case | role      | peer    |
        | 8    | remote UE | relay A |

  @req:LNK-45 @shall @monitored @rel18:7.2.3.6.1 @role:remote @group:timer @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:l3_remote
  Rule: A modification request is retransmitted under T5081, and is the only one, until it is answered, crossed or given up

    Scenario: [1] No answer
      Given the UE is a 5G remote UE
      And the UE has a link with relay A
      And the link with relay A is alive
      And relay A stops answering
      When the upper layer asks for a QoS flow with PQI 61
      Then the UE retransmits the modification request to relay A every 5 seconds, and gives up
      But when relay A leaves
      Then the UE has a link with relay B

    Scenario Outline: [<case>] The relay <event>
      Given the UE is a 5G remote UE
      And the UE has a link with relay A
      And the link with relay A is alive
      And relay A stops answering
      And the upper layer asks for a QoS flow with PQI 61
      And the UE sends a modification request to relay A
      When relay A <event>
      Then the UE does not retransmit the modification request to relay A under its timer of 5 seconds
      But when relay A leaves
      Then the UE has a link with relay B

      Examples:
        | case | event                                   |
        | 2    | accepts the modification                |
        | 3    | rejects the modification with cause 111 |
        | 4    | asks for a QoS flow with PQI 60         |
        | 5    | releases the link with cause 2          |

    Scenario: [6] A second flow is asked for meanwhile
      Given the UE is a 5G remote UE
      And the UE has a link with relay A
      And the link with relay A is alive
      And relay A stops answering
      And the upper layer asks for a QoS flow with PQI 61
      And the UE sends a modification request to relay A
      When the upper layer asks for a QoS flow with PQI 60
      Then the UE holds back any modification request to relay A for 3 seconds
      But when relay A accepts the modification
      Then the link with relay A is alive

    Scenario Outline: [<case>] It goes on when the relay <event>
      Given the UE is a 5G remote UE
      And the UE has a link with relay A
      And the link with relay A is alive
      And relay A stops answering
      When the upper layer asks for a QoS flow with PQI 61
      And relay A <event>
      Then the UE retransmits the modification request to relay A every 5 seconds, and gives up

      Examples:
        | case | event                                                                           |
        | 7    | sends its next keepalive request                                                |
        | 8    | accepts the modification, with an unknown type 4 IE that requires comprehension |
        | 9    | rejects the modification with cause 111, cut inside its mandatory part          |

    @ics:emergency_remote
    Scenario: [10] No answer on a link with NULL algorithms
      Given the UE is a 5G remote UE
      And the UE has a link with NULL algorithms with relay A
      And the link with relay A is alive
      And relay A stops answering
      When the upper layer asks for a QoS flow with PQI 61
      Then the UE retransmits the modification request to relay A every 5 seconds, and gives up

    Scenario: [11] Other messages come while the timer runs
      Given the UE is a 5G remote UE
      And the UE has a link with relay A
      And the link with relay A is alive
      And relay A stops answering
      And the upper layer asks for a QoS flow with PQI 61
      And the UE sends a modification request to relay A
      When 2 seconds pass
      And relay A sends its next keepalive request
      And relay A sends a keepalive response out of turn
      And relay A sends a release accept out of turn
      Then the UE goes on retransmitting the modification request to relay A every 5 seconds

    @ics:nr_traffic
    Scenario: [12] User data comes while the timer runs
      Given the UE is a 5G remote UE
      And the UE has a link with relay A
      And the UE gets an IP address from relay A
      And the upper layer sends the datagram "hello"
      And the response time passes
      And the link with relay A is alive
      And relay A stops answering
      And the upper layer asks for a QoS flow with PQI 61
      And the UE sends a modification request to relay A
      When 2 seconds pass
      And relay A sends the datagram "again"
      Then the UE goes on retransmitting the modification request to relay A every 5 seconds

    Scenario: [13] No answer later in the life of the link
      Given the UE is a 5G remote UE
      And the UE has a link with relay A
      And the link with relay A is alive
      And the upper layer asks for a QoS flow with PQI 60
      And the UE sends a modification request to relay A
      And the link with relay A gets new identifiers and keys
      And 3 seconds pass
      And relay A stops answering
      When the upper layer asks for a QoS flow with PQI 61
      Then the UE retransmits the modification request to relay A every 5 seconds, and gives up
      But when the response time passes
      And relay A leaves
      Then the UE has a link with relay B

  @req:LNK-46 @shall @monitored @rel18:7.2.3.5 @role:remote @group:timer @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:l3_remote
  Rule: After a modification reject with cause 5, 11 or 12, the UE does not ask for the same flow for 30 minutes

    Scenario Outline: [<case>] Cause <cause>, <wait> later
      Given the UE is a 5G remote UE
      And the UE has a link with relay A
      And the link with relay A is alive
      And relay A stops answering
      And the upper layer asks for a QoS flow with PQI 61
      And the UE sends a modification request to relay A
      When relay A rejects the modification with cause <cause>
      And relay A answers again
      And <wait> pass
      And the upper layer asks for a QoS flow with PQI 61
      Then the UE holds back any modification request to relay A for 10 seconds
      But when the upper layer asks for a QoS flow with PQI 60
      Then the UE sends a modification request to relay A

      Examples:
        | case | cause | wait       |
        | 1    | 5     | 2 seconds  |
        | 2    | 11    | 2 seconds  |
        | 3    | 12    | 2 seconds  |
        | 4    | 5     | 29 minutes |

    Scenario: [5] Another flow is accepted meanwhile
      Given the UE is a 5G remote UE
      And the UE has a link with relay A
      And the link with relay A is alive
      And relay A stops answering
      And the upper layer asks for a QoS flow with PQI 61
      And the UE sends a modification request to relay A
      And relay A rejects the modification with cause 5
      And relay A answers again
      And the upper layer asks for a QoS flow with PQI 60
      And the UE sends a modification request to relay A
      And the response time passes
      When the upper layer asks for a QoS flow with PQI 61
      Then the UE holds back any modification request to relay A for 10 seconds
      But when the upper layer asks for a QoS flow with PQI 58
      Then the UE sends a modification request to relay A

    @ics:flow_changes
    Scenario: [6] A change of a flow is rejected
      Given the UE is a 5G remote UE
      And the UE has a link with relay A
      And application A asks for a QoS flow with PQI 61
      And the UE sends a modification request to relay A
      And the response time passes
      And relay A stops answering
      When application A needs PQI 60 on the flow with PQI 61
      Then the UE sends a modification request to relay A
      When relay A rejects the modification with cause 5
      And relay A answers again
      And 2 seconds pass
      And application A needs PQI 60 on the flow with PQI 61
      Then the UE holds back any modification request to relay A for 10 seconds
      But when the upper layer asks for a QoS flow with PQI 58
      Then the UE sends a modification request to relay A

    Scenario: [7] The link gets new identifiers and keys meanwhile
      Given the UE is a 5G remote UE
      And the UE has a link with relay A
      And the link with relay A is alive
      And relay A stops answering
      And the upper layer asks for a QoS flow with PQI 61
      And the UE sends a modification request to relay A
      And relay A rejects the modification with cause 5
      And relay A answers again
      And the link with relay A gets new identifiers and keys
      When the upper layer asks for a QoS flow with PQI 61
      Then the UE holds back any modification request to relay A for 10 seconds
      But when the upper layer asks for a QoS flow with PQI 60
      Then the UE sends a modification request to relay A

  @req:LNK-65 @shall @monitored @rel18:7.2.3.2 @role:remote @reading:flow-changes @ics:flow_changes @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
  Rule: A request to change or remove a flow has its operation code and the flow's PQFI, and a change its QoS and applications too

    Scenario: [1] Other QoS
      Given the UE is a 5G remote UE
      And the UE has a link with relay A
      And application A asks for a QoS flow with PQI 61
      And the UE sends a modification request to relay A
      And the response time passes
      When application A needs PQI 60 on the flow with PQI 61
      Then the UE sends a modification request to relay A with:
        | link modification operation | modify flows |
        | present PQI                 | 61           |
        | PQI                         | 60           |
        | names application A         | yes          |

    Scenario: [2] An application joins, and leaves
      Given the UE is a 5G remote UE
      And the UE has a link with relay A
      And application A asks for a QoS flow with PQI 61
      And the UE sends a modification request to relay A
      And the response time passes
      When application B joins the flow with PQI 61
      Then the UE sends a modification request to relay A with:
        | link modification operation | add applications |
        | present PQI                 | 61               |
        | PQI                         | 61               |
        | names application B         | yes              |
      When the response time passes
      And application B leaves the flow with PQI 61
      Then the UE sends a modification request to relay A with:
        | link modification operation  | remove applications |
        | present PQI                  | 61                  |
        | PQI                          | 61                  |
        | associated ProSe identifiers | present             |

    Scenario: [3] It is no longer needed
      Given the UE is a 5G remote UE
      And the UE has a link with relay A
      And application A asks for a QoS flow with PQI 61
      And the UE sends a modification request to relay A
      And the response time passes
      When no application needs the flow with PQI 61
      Then the UE sends a modification request to relay A with:
        | link modification operation | remove flows |
        | present PQI                 | 61           |

    @group:inopportune @ics:link_refresh @ics:user_plane_security|control_plane_security
    Scenario: [4] No application is added while T5091 runs
      Given the UE is a 5G remote UE
      And the UE has a secured link with relay A
      And application A asks for a QoS flow with PQI 61
      And the UE sends a modification request to relay A
      And the response time passes
      And relay A stops answering
      And the UE is due for new keys
      And the UE sends a rekeying request to relay A
      When application B joins the flow with PQI 61
      Then the UE holds back any modification request to relay A for 3 seconds
      But when relay A leaves
      Then the UE has a secured link with relay B

    Scenario: [5] The earlier of two flows changes
      Given the UE is a 5G remote UE
      And the UE has a link with relay A
      And application A asks for a QoS flow with PQI 61
      And the UE sends a modification request to relay A
      And the response time passes
      And the upper layer asks for a QoS flow with PQI 58
      And the UE sends a modification request to relay A
      And the response time passes
      When application A needs PQI 60 on the flow with PQI 61
      Then the UE sends a modification request to relay A with:
        | present PQI | 61 |
        | PQI         | 60 |

    @group:inopportune @ics:user_plane_security|control_plane_security
    Scenario: [6] A new application waits while the relay is re-keying the link
      Given the UE is a 5G remote UE
      And the UE has a secured link with relay A
      And application A asks for a QoS flow with PQI 61
      And the UE sends a modification request to relay A
      And the response time passes
      And relay A stops answering
      And relay A asks for re-keying
      And the UE sends a security mode command to relay A
      When application B joins the flow with PQI 61
      Then the UE holds back any modification request to relay A for 2 seconds
      But when relay A leaves
      Then the UE has a secured link with relay B

  @req:LNK-66 @shall @monitored @rel18:7.2.3.2 @role:remote @reading:flow-changes @ics:l3_remote @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
  Rule: The UE gives each flow that it adds a PQFI of its own

    Scenario: [1] A second flow
      Given the UE is a 5G remote UE
      And the UE has a link with relay A
      And the upper layer asks for a QoS flow with PQI 61
      And the UE sends a modification request to relay A
      And the response time passes
      When the upper layer asks for a QoS flow with PQI 58
      Then the UE sends a modification request to relay A with:
        | PQI         | 58                 |
        | present PQI | no flow of its own |
