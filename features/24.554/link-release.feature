@spec:24.554 @role:any
Feature: Releasing a link, from either end

  @req:LNK-23 @shall @monitored @rel18:7.2.6.2 @role:remote @ics:nr_monitoring|nr_discoverer @reading:link-messages
  Rule: When its upper layer ends a link, the remote UE sends a release request with a cause for releasing

    Scenario Outline: [<case>] For <service>
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for <service>
      And the UE gets a link to relay A for <service>, with <algorithms>
      When the upper layer stops a relay link for <service>
      Then the UE sends a release request to relay A with:
        | cause | 1 or 2 or 4 or 5 or 13 or 111 |

      @ics:emergency_remote
      Examples:
        | case | service               | algorithms          |
        | 1    | the emergency service | the NULL algorithms |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | algorithms            |
        | 2    | service 1A2B3C | 128-NIA2 and 128-NEA2 |

    @ics:user_plane_security|control_plane_security @links:2 @ics:several_links&emergency_remote
    Scenario: [3] Its link for another service goes on
      Given the UE is a 5G remote UE
      And the UE has a secured link with relay A
      And the UE has a link with NULL algorithms with relay B
      When the upper layer stops a relay link for the emergency service
      Then the UE sends a release request to relay B
      And the link with relay A is alive

  @req:LNK-24 @shall @monitored @rel18:7.2.6.3 @reading:link-messages
  Rule: A UE answers a release request with a release accept

    @ics:nr_announcing|nr_discoveree
    Scenario Outline: [<case>] A relay, for <service>
      Given the UE is a 5G relay
      And the UE offers <service>
      And remote UE A gets a link for <service>, identified by <identity>
      When remote UE A leaves
      Then the UE sends a release accept to remote UE A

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
      When relay A leaves
      Then the UE sends a release accept to relay A

      @ics:emergency_remote
      Examples:
        | case | service               | algorithms          |
        | 3    | the emergency service | the NULL algorithms |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | algorithms            |
        | 4    | service 1A2B3C | 128-NIA2 and 128-NEA2 |

    @group:invalid
    Scenario Outline: [<case>] A <role> takes no unprotected request on a secured link
      Given the UE is a 5G <role>
      And the UE has a secured link with <peer>
      And the link with <peer> is alive
      When <peer> releases the link with cause 2, on the unprotected bearer
      And <peer> releases the link with cause 2, with no protection
      Then the UE sends no release accept
      And the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 5    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 6    | remote UE | relay A |

    Scenario Outline: [<case>] A <role> gets cause <cause>
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When <peer> releases the link with cause <cause>
      Then the UE sends a release accept to <peer>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | cause |
        | 7    | relay | remote UE A | 1     |
        | 8    | relay | remote UE A | 4     |
        | 9    | relay | remote UE A | 5     |
        | 10   | relay | remote UE A | 13    |
        | 11   | relay | remote UE A | 111   |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | cause |
        | 12   | remote UE | relay A | 1     |
        | 13   | remote UE | relay A | 4     |
        | 14   | remote UE | relay A | 5     |
        | 15   | remote UE | relay A | 13    |
        | 16   | remote UE | relay A | 111   |

  @req:LNK-41 @shall @monitored @rel18:7.2.6.5.1 @group:timer @reading:link-timers
  Rule: The release request is retransmitted under T5087 until it is answered or given up, unless its cause is 4 or 5

    @ics:nr_monitoring|nr_discoverer
    Scenario Outline: [<case>] No answer for <service>
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for <service>
      And the UE gets a link to relay A for <service>, with <algorithms>
      When relay A stops answering
      And the upper layer stops a relay link for <service>
      Then the UE retransmits the release request to relay A every 5 seconds, and gives up
      When relay A sends its next keepalive request
      Then the UE sends no keepalive response to relay A
      But the UE has discovered relay B for <service>
      And the UE gets a link to relay B for <service>, with <algorithms>

      @ics:emergency_remote
      Examples:
        | case | service               | algorithms          |
        | 1    | the emergency service | the NULL algorithms |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | algorithms            |
        | 2    | service 1A2B3C | 128-NIA2 and 128-NEA2 |

    @ics:nr_monitoring|nr_discoverer
    Scenario Outline: [<case>] For <service>, relay A <answer>
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for <service>
      And the UE gets a link to relay A for <service>, with <algorithms>
      And relay A stops answering
      And the upper layer stops a relay link for <service>
      And the UE sends a release request to relay A
      When relay A <answer>
      Then the UE does not retransmit the release request to relay A under its timer of 5 seconds
      But the UE has discovered relay B for <service>
      And the UE gets a link to relay B for <service>, with <algorithms>

      @ics:emergency_remote
      Examples:
        | case | service               | algorithms          | answer                         |
        | 3    | the emergency service | the NULL algorithms | sends the release accept       |
        | 4    | the emergency service | the NULL algorithms | releases the link with cause 2 |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | algorithms            | answer                         |
        | 5    | service 1A2B3C | 128-NIA2 and 128-NEA2 | sends the release accept       |
        | 6    | service 1A2B3C | 128-NIA2 and 128-NEA2 | releases the link with cause 2 |

    @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security @ics:nas_restrictions
    Scenario: [7] A congested relay gets no answer
      Given the UE is a 5G relay
      And the UE has a secured link with remote UE A
      And 3 seconds pass
      And the link with remote UE A is alive
      When remote UE A stops answering
      And the NAS congestion is in mobility management
      Then the UE retransmits the release request to remote UE A every 5 seconds, and gives up
      But when the NAS congestion is absent
      Then the UE has a secured link with remote UE B

    @ics:nr_monitoring|nr_discoverer
    Scenario Outline: [<case>] The relay <event>
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for <service>
      And the UE gets a link to relay A for <service>, with <algorithms>
      And relay A stops answering
      When the upper layer stops a relay link for <service>
      And relay A <event>
      Then the UE retransmits the release request to relay A every 5 seconds, and gives up

      @ics:emergency_remote
      Examples:
        | case | service               | algorithms          | event                                                   |
        | 8    | the emergency service | the NULL algorithms | sends its next keepalive request                        |
        | 9    | the emergency service | the NULL algorithms | sends the release accept, cut inside its mandatory part |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | algorithms            | event                                                   |
        | 10   | service 1A2B3C | 128-NIA2 and 128-NEA2 | sends its next keepalive request                        |
        | 11   | service 1A2B3C | 128-NIA2 and 128-NEA2 | sends the release accept, cut inside its mandatory part |

    @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
    Scenario: [12] Other messages come while the timer runs
      Given the UE is a 5G remote UE
      And the UE has a secured link with relay A
      And the link with relay A is alive
      And relay A stops answering
      And the upper layer stops a relay link for service 1A2B3C
      And the UE sends a release request to relay A
      When 2 seconds pass
      And relay A sends its next keepalive request
      And relay A sends a keepalive response out of turn
      And relay A sends a modification accept out of turn
      Then the UE goes on retransmitting the release request to relay A every 5 seconds

    Scenario Outline: [<case>] A <role> gets no answer later in the life of <link> at layer <layer>
      Given the UE is a 5G <role>
      And the layer is <layer>
      And the UE has <link> with <peer>
      And the link with <peer> is alive
      And the link with <peer> gets new identifiers and keys
      When <peer> stops answering
      And the upper layer stops a relay link for service 1A2B3C
      Then the UE retransmits the release request to <peer> every 5 seconds, and gives up

      @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security @ics:l3_remote
      Examples:
        | case | role      | peer    | link           | layer |
        | 13   | remote UE | relay A | a secured link | 3     |

      @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security @ics:l2_remote
      Examples:
        | case | role      | peer    | link           | layer |
        | 14   | remote UE | relay A | a secured link | 2     |

  @req:LNK-42 @shall @monitored @rel18:7.2.6.2 @role:relay @ics:nr_announcing|nr_discoveree @reading:link-timers
  Rule: A relay that releases a link because it may not keep it, or for its own emergency call, gives cause 1

    Scenario Outline: [<case>] It is no longer authorised for <service>
      Given the UE is a 5G relay
      And the UE offers <service>
      And remote UE A gets a link for <service>, identified by <identity>
      When the relay authorisation is none
      Then the UE sends no release request with:
        | cause | other than 1 |
      But when remote UE A leaves
      And every fact is back to its default
      And the UE offers <service>
      Then remote UE B gets a link for <service>, identified by <identity>

      @ics:emergency_relay
      Examples:
        | case | service               | identity     |
        | 1    | the emergency service | its PEI only |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    |
        | 2    | service 1A2B3C | its PRUK ID |

    @ics:emergency_relay&l3_relay
    Scenario: [3] Its own user makes an emergency call
      Given the UE is a 5G relay
      And the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PEI only
      When the upper layer starts its own emergency call
      Then the UE sends no release request with:
        | cause | other than 1 |
      But when remote UE A leaves
      And the upper layer stops its own emergency call
      And the UE offers the emergency service
      Then remote UE B gets a link for the emergency service, identified by its PEI only

  @req:LNK-43 @shall @monitored @rel18:7.2.6.1 @role:relay @ics:disconnection_report&l3_relay @ics:nr_announcing|nr_discoveree @reading:link-timers
  Rule: A layer-3 relay reports to the network that a remote UE has left

    Scenario Outline: [<case>] It leaves <service>
      Given the UE is a 5G relay
      And the UE offers <service>
      And remote UE A gets a link for <service>, identified by <identity>
      And the UE has not yet sent a disconnection report
      When remote UE A leaves
      Then the UE sends a disconnection report with:
        | session | <session> |
        | <name>  | <value>   |

      @ics:emergency_relay
      Examples:
        | case | service               | identity     | session   | name | value   |
        | 1    | the emergency service | its PEI only | emergency | PEI  | present |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    | session  | name    | value   |
        | 2    | service 1A2B3C | its PRUK ID | ordinary | PRUK ID | present |

    @ics:user_plane_security|control_plane_security @ics:link_indications
    Scenario: [3] Its radio link fails
      Given the UE is a 5G relay
      And the UE has a secured link with remote UE A
      And the link with remote UE A is alive
      And the UE has not yet sent a disconnection report
      When the lower layers report a radio link failure with remote UE A
      Then the UE sends a disconnection report with:
        | PRUK ID | present |

    @ics:user_plane_security|control_plane_security @group:timer
    Scenario: [4] It falls silent
      Given the UE is a 5G relay
      And the UE has a secured link with remote UE A
      And the UE has not yet sent a disconnection report
      When remote UE A stops answering
      And remote UE A states a maximum inactivity period of 5 seconds
      And 5 seconds pass
      Then the UE retransmits the keepalive request or release request to remote UE A every 5 seconds, and gives up
      When the response time passes
      Then the UE has sent a disconnection report with:
        | PRUK ID | present |

    @ics:user_plane_security|control_plane_security
    Scenario: [5] Two of three remote UEs leave
      Given the UE is a 5G relay
      And the UE has a secured link with remote UE A
      And the UE has a secured link with remote UE B
      And the UE has a secured link with remote UE C
      When remote UE B leaves
      Then the UE sends a disconnection report with:
        | PRUK ID | remote UE B's PRUK ID |
      When remote UE A leaves
      Then the UE sends a disconnection report with:
        | PRUK ID | remote UE A's PRUK ID |
      And the UE sends no disconnection report with:
        | PRUK ID | remote UE C's PRUK ID |
      And the link with remote UE C is alive

    @ics:user_plane_security|control_plane_security @ics:emergency_relay
    Scenario: [6] The one that stays is not reported
      Given the UE is a 5G relay
      And the UE has a secured link with remote UE A
      And the UE offers the emergency service
      And remote UE B gets a link for the emergency service, identified by its PEI only
      When remote UE B leaves
      Then the UE sends a disconnection report with:
        | session | emergency |
      And the UE sends no disconnection report with:
        | PRUK ID | remote UE A's PRUK ID |
      And the link with remote UE A is alive

    @ics:emergency_relay
    Scenario: [7] It has given its PEI only when asked
      Given the UE is a 5G relay
      And the key outcome is failure
      And the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its SUCI
      When remote UE A leaves
      Then the UE sends a disconnection report with:
        | session | emergency         |
        | PEI     | remote UE A's PEI |

    @ics:emergency_relay @ics:link_indications
    Scenario Outline: [<case>] In an emergency, the lower layers report <what> the remote UE
      Given the UE is a 5G relay
      And the UE has a link with NULL algorithms with remote UE A
      And the link with remote UE A is alive
      When the lower layers report <what> remote UE A
      Then the UE sends a disconnection report with:
        | session | emergency         |
        | PEI     | remote UE A's PEI |

      Examples:
        | case | what                      |
        | 8    | a radio link failure with |
        | 9    | a PC5-RRC release by      |

    @ics:emergency_relay @group:timer
    Scenario: [10] It falls silent in an emergency
      Given the UE is a 5G relay
      And the UE has a link with NULL algorithms with remote UE A
      And the link with remote UE A is alive
      When remote UE A stops answering
      And remote UE A states a maximum inactivity period of 5 seconds
      And 5 seconds pass
      Then the UE retransmits the keepalive request or release request to remote UE A every 5 seconds, and gives up
      When the response time passes
      Then the UE has sent a disconnection report with:
        | PEI | remote UE A's PEI |
