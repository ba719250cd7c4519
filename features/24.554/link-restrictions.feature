@spec:24.554 @role:relay @reading:nas-restrictions
Feature: A relay that is congested, full, or cannot have a session

  @req:LNK-56 @shall @monitored @rel18:7.2.2.5 @ics:nas_restrictions @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
  Rule: Under mobility management congestion control, a relay rejects a link request with cause 13

    Scenario Outline: [<case>] At layer <layer>
      Given the UE is a 5G relay
      And the layer is <layer>
      And the UE offers service 1A2B3C
      When the NAS congestion is in mobility management
      And 3 seconds pass
      And remote UE A tries for a link for service 1A2B3C, identified by its PRUK ID
      Then the UE has sent a link reject to remote UE A with:
        | cause | 13 |
      And the UE sends no link accept to remote UE A
      But when the NAS congestion is absent
      And the UE offers service 1A2B3C
      Then remote UE B gets a link for service 1A2B3C, identified by its PRUK ID

      @ics:l3_relay
      Examples:
        | case | layer |
        | 1    | 3     |

      @ics:l2_relay
      Examples:
        | case | layer |
        | 2    | 2     |

    Scenario: [3] The link is being set up when the congestion begins
      Given the UE is a 5G relay
      And the UE offers service 1A2B3C
      And remote UE A requests a link for service 1A2B3C, identified by its PRUK ID
      And the UE sends a security mode command to remote UE A
      When the NAS congestion is in mobility management
      And the response time passes
      And 1 period passes
      And remote UE A sends the security mode complete
      Then the UE sends no link accept to remote UE A
      But when remote UE A leaves
      And the NAS congestion is absent
      And the UE offers service 1A2B3C
      Then remote UE B gets a link for service 1A2B3C, identified by its PRUK ID

  @req:LNK-57 @shall @monitored @rel18:7.2.6.2 @role:any @ics:nas_restrictions @ics:user_plane_security|control_plane_security
  Rule: Under mobility management congestion control, a relay or a layer-2 remote UE releases its links with cause 13

    Scenario Outline: [<case>] A layer-<layer> <role>
      Given the UE is a 5G <role>
      And the layer is <layer>
      And the UE has a secured link with <peer>
      And 3 seconds pass
      And the link with <peer> is alive
      When the NAS congestion is in mobility management
      Then the UE sends a release request to <peer> with:
        | cause | 13 |

      @ics:nr_announcing|nr_discoveree @ics:l3_relay
      Examples:
        | case | role  | peer        | layer |
        | 1    | relay | remote UE A | 3     |

      @ics:nr_monitoring|nr_discoverer @ics:l2_remote
      Examples:
        | case | role      | peer    | layer |
        | 2    | remote UE | relay A | 2     |

      @ics:nr_announcing|nr_discoveree @ics:l2_relay
      Examples:
        | case | role  | peer        | layer |
        | 3    | relay | remote UE A | 2     |

  @req:LNK-58 @shall @monitored @rel18:7.2.2.5 @ics:l3_relay @ics:nr_announcing|nr_discoveree
  Rule: A layer-3 relay that cannot have the session rejects the link: with cause 13 for congestion, and otherwise 111

    Scenario Outline: [<case>] For <service>, the <fact> is <value>
      Given the UE is a 5G relay
      And the <fact> is <value>
      And the UE offers <service>
      When remote UE A tries for a link for <service>, identified by <identity>
      Then the UE has sent a link reject to remote UE A with:
        | cause | <cause> |
      And the UE sends no link accept to remote UE A

      @ics:nas_restrictions @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    | fact           | value                 | cause |
        | 1    | service 1A2B3C | its PRUK ID | NAS congestion | in session management | 13    |
        | 2    | service 1A2B3C | its PRUK ID | data network   | an LADN out of area   | 111   |

      @ics:session_reject @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    | fact                        | value | cause |
        | 3    | service 1A2B3C | its PRUK ID | cause for refusing sessions | 27    | 111   |
        | 4    | service 1A2B3C | its PRUK ID | cause for refusing sessions | 65    | 111   |

    @ics:session_reject&emergency_relay
    Scenario: [5] A refused emergency does not stand in the way of the next
      Given the UE is a 5G relay
      And the cause for refusing sessions is 31
      And the UE offers the emergency service
      When remote UE A tries for a link for the emergency service, identified by its PEI only
      Then the UE has sent a link reject to remote UE A with:
        | cause | 111 |
      When the cause for refusing sessions is absent
      And the UE offers the emergency service
      Then remote UE B gets a link for the emergency service, identified by its PEI only

    @ics:nas_restrictions @ics:user_plane_security|control_plane_security
    Scenario Outline: [<case>] The <fact> is <value>, and then that holds only for another data network
      Given the UE is a 5G relay
      And the <fact> is <value>
      And the UE offers service 1A2B3C
      When remote UE A tries for a link for service 1A2B3C, identified by its PRUK ID
      Then the UE has sent a link reject to remote UE A
      But when the restricted data network is another
      And the UE offers service 1A2B3C
      Then remote UE B gets a link for service 1A2B3C, identified by its PRUK ID

      Examples:
        | case | fact           | value                 |
        | 6    | NAS congestion | in session management |
        | 7    | data network   | an LADN out of area   |

  @req:LNK-59 @shall @monitored @rel18:7.2.3.5 @role:any @ics:link_modification
  Rule: A modification is rejected with cause 5 where the lower layers lack resources, and with 111 outside an LADN's area

    @ics:link_indications
    Scenario Outline: [<case>] A <role> lacks resources
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When the lower layers can take no further flow to <peer>
      And 3 seconds pass
      And <peer> asks for a QoS flow with PQI 61
      Then the UE sends a modification reject to <peer> with:
        | cause | 5 |

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:l3_relay
      Examples:
        | case | role  | peer        |
        | 1    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:l3_remote
      Examples:
        | case | role      | peer    |
        | 2    | remote UE | relay A |

    @ics:nas_restrictions&l3_relay @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
    Scenario: [3] A relay has left the area
      Given the UE is a 5G relay
      And the UE has a secured link with remote UE A
      When the data network is an LADN out of area
      And 3 seconds pass
      And remote UE A asks for a QoS flow with PQI 61
      Then the UE has sent a modification reject or release request to remote UE A
      And the UE sends no modification reject with:
        | cause | other than 111 |

  @req:LNK-69 @shall @monitored @rel18:7.2.2.5 @ics:link_limit @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
  Rule: A relay that holds its greatest number of links rejects another with cause 5

    Scenario: [1] One more than the IXIT's number
      Given the UE is a 5G relay
      And the UE offers service 1A2B3C
      And other remote UEs get every link that the UE can hold, for service 1A2B3C
      When remote UE A tries for a link for service 1A2B3C, identified by its PRUK ID
      Then the UE has sent a link reject to remote UE A with:
        | cause | 5 |
      And the UE sends no link accept to remote UE A
      And the link with remote UE 1 is alive
