@spec:24.554 @role:any @reading:link-privacy
Feature: The identifiers that a UE has on a link, and when they change

  @req:LNK-62 @shall @monitored @rel18:7.2.4.2 @group:timer @ics:privacy_timer
  Rule: T5090 runs from the accept and from each ack until the release, and its expiry starts an identifier update

    Scenario Outline: [<case>] A <role>, twice
      Given the UE is a 5G <role>
      And the privacy timer in seconds is 10
      And the UE has a link with <peer>
      When <peer> sends its next keepalive request
      And 10 seconds pass
      Then the UE sends an identifier update request to <peer>
      When the response time passes
      And <peer> sends its next keepalive request
      And 10 seconds pass
      Then the UE sends an identifier update request to <peer>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 1    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 2    | remote UE | relay A |

    Scenario Outline: [<case>] A <role> after its peer's update, and after the release
      Given the UE is a 5G <role>
      And the privacy timer in seconds is 10
      And the UE has a link with <peer>
      And <peer> asks for an identifier update
      And the UE sends an identifier update accept to <peer>
      And the response time passes
      When <peer> sends its next keepalive request
      And 10 seconds pass
      Then the UE sends an identifier update request to <peer>
      When the response time passes
      And <peer> leaves
      Then the UE sends a release accept to <peer>
      And the UE holds back any identifier update request to <peer> for 12 seconds

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 3    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 4    | remote UE | relay A |

    @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
    Scenario: [5] The UE has begun the release
      Given the UE is a 5G remote UE
      And the privacy timer in seconds is 10
      And the UE has a secured link with relay A
      And relay A stops answering
      When the upper layer stops a relay link for service 1A2B3C
      Then the UE sends a release request to relay A
      And the UE holds back any identifier update request to relay A for 12 seconds

    Scenario Outline: [<case>] At a <role>, it runs on through a re-keying
      Given the UE is a 5G <role>
      And the privacy timer in seconds is 10
      And the UE has <link> with <peer>
      And the link with <peer> is alive
      And the link with <peer> gets new identifiers and keys
      When <peer> sends its next keepalive request
      And 10 seconds pass
      Then the UE sends an identifier update request to <peer>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | link   |
        | 6    | relay | remote UE A | a link |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | link   |
        | 7    | remote UE | relay A | a link |

  @req:LNK-63 @shall @monitored @rel18:7.2.4.2 @ics:user_info_change
  Rule: A new application layer ID goes to the peer in an identifier update, with a new layer-2 ID and, over IPv6, a new address

    Scenario Outline: [<case>] A <role> asks
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      And the response time passes
      When the upper layer gives the links application layer ID 4660
      Then the UE has sent an identifier update request to <peer> with:
        | source user info | 000000001234 |
        | own ID is new    | yes          |
      And the UE has sent an identifier update ack to <peer>
      And the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 1    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 2    | remote UE | relay A |

    @ics:nr_traffic&ipv6
    Scenario Outline: [<case>] A <role> that has only IPv6
      Given the UE is a 5G <role>
      And the session type is IPv6
      And the UE has a link with <peer>
      And the response time passes
      When the upper layer gives the links application layer ID 4660
      Then the UE has sent an identifier update request to <peer> with:
        | source user info               | 000000001234 |
        | source link-local IPv6 address | present      |

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:l3_relay
      Examples:
        | case | role  | peer        |
        | 3    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:l3_remote
      Examples:
        | case | role      | peer    |
        | 4    | remote UE | relay A |

    @group:inopportune
    Scenario Outline: [<case>] The request of a <role> is crossed
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      And the response time passes
      And <peer> stops answering
      And the upper layer gives the links application layer ID 4660
      And the UE sends an identifier update request to <peer>
      When <peer> asks for an identifier update
      Then the UE sends no identifier update accept with:
        | source user info | other than 000000001234 |
      And the UE sends no identifier update accept with:
        | source user info | absent |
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
    Scenario Outline: [<case>] A <role> waits while its peer is re-keying the link
      Given the UE is a 5G <role>
      And the UE has <link> with <peer>
      And the link with <peer> is alive
      And <peer> stops answering
      And <peer> asks for re-keying
      And the UE sends a security mode command to <peer>
      When the upper layer gives the links application layer ID 4660
      Then the UE holds back any identifier update request to <peer> for 2 seconds
      But when <peer> leaves
      Then the UE has <link> with <other>

      @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | other       | link           |
        | 7    | relay | remote UE A | remote UE B | a secured link |

      @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | other   | link           |
        | 8    | remote UE | relay A | relay B | a secured link |

  @req:LNK-64 @shall @monitored @rel18:7.2.4.6 @role:relay @group:invalid @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
  Rule: An identifier update to the layer-2 ID of another user's link is rejected as a conflict

    @links:2
    Scenario: [1] Both links go on
      Given the UE is a 5G relay
      And the UE has a secured link with remote UE A
      And the UE has a secured link with remote UE B
      And the response time passes
      When remote UE B asks for an identifier update to the layer-2 ID of remote UE A
      Then the UE sends an identifier update reject to remote UE B with:
        | cause | 3 |
      And the link with remote UE A is alive
      And the link with remote UE B is alive
