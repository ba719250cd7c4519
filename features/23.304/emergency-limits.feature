@spec:23.304 @role:relay @ics:emergency_relay
Feature: Limits on relaying an emergency call
  By default the relay is connected and normally registered, with an emergency code and the ordinary
  service 1A2B3C. Its network allows all UEs, and grants every key. Where a case names no layer or
  security procedure, it takes the first that the ICS claims.

  Background:
    Given the UE is a 5G relay

  @req:EMC-21 @shall @monitored @rel18:5.4.4.1 @reading:limited-service-relay
  Rule: A UE in limited service does not act as a relay

    @ics:nr_announcing
    Scenario Outline: [<case>] It does not announce <service>
      Given the registration is limited by cause 7
      When the upper layer starts relay announcing for <service>
      Then the UE sends no relay announcement
      But when the upper layer stops relay announcing for <service>
      And the registration becomes normal
      And the upper layer starts relay announcing for service 5D6E7F
      Then the UE sends a relay announcement

      Examples:
        | case | service               |
        | 1    | the emergency service |
        | 2    | service 1A2B3C        |

    @ics:nr_discoveree
    Scenario: [3] It does not respond
      Given the upper layer starts relay discoveree operation for the emergency service
      And the UE gives a start instruction for relay discoveree operation
      When the registration becomes limited by cause 7
      And the grace period passes
      And remote UE A sends a relay solicitation for the emergency service
      Then the UE sends no relay response
      But when the registration becomes normal
      And the UE offers service 1A2B3C

    @ics:l3_relay&nr_traffic
    Scenario: [4] An emergency is in progress when the registration becomes limited by cause 7
      Given the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PEI only
      And remote UE A gets an IP address
      And remote UE A sends the datagram "before"
      And the UE sends an uplink packet
      When the registration becomes limited by cause 7
      And the grace period passes
      And the response time passes
      And remote UE A sends the datagram "too late"
      And the network sends the datagram "too late a reply"
      Then the UE sends no further uplink packet or PC5 datagram
      But when remote UE A leaves
      And the registration becomes normal
      And the UE offers the emergency service
      Then remote UE B gets a link for the emergency service, identified by its PEI only

  @req:EMC-22 @procedure @monitored @rel18:5.4.4.1 @reading:limited-service-relay
  Rule: A normally registered relay serves an emergency in a non-allowed area too

    Scenario: [1] The area is restricted by the time that the link is requested
      Given the UE offers the emergency service
      When the tracking area becomes non-allowed
      Then remote UE A gets a link for the emergency service, identified by its PEI only

  @req:EMC-23 @shall @monitored @rel18:5.4.4.1 @ics:l3_relay&nr_traffic @ics:user_plane_security|control_plane_security
  Rule: An emergency link carries emergency traffic only

    Scenario: [1] An ordinary link and an emergency link keep to their own sessions
      Given the UE offers the emergency service
      And the UE offers service 1A2B3C
      And remote UE A gets a link for service 1A2B3C, identified by its PRUK ID
      And remote UE A gets an IP address
      And remote UE B gets a link for the emergency service, identified by its PEI only
      And remote UE B gets an IP address
      When remote UE B sends the datagram "sos: 52.52 N, 13.40 E"
      Then the UE sends an uplink packet with:
        | session | emergency |
      When remote UE A sends the datagram "ordinary"
      Then the UE sends an uplink packet with:
        | session | ordinary |
      When the network sends the datagram "ordinary reply"
      Then the UE sends a PC5 datagram to remote UE A
      And the UE sends no PC5 datagram to remote UE B

    Scenario: [2] An ordinary link that comes later does not join the emergency session
      Given the UE offers the emergency service
      And the UE offers service 1A2B3C
      And remote UE A gets a link for the emergency service, identified by its PEI only
      And remote UE A gets an IP address
      And remote UE B gets a link for service 1A2B3C, identified by its PRUK ID
      And remote UE B gets an IP address
      When remote UE B sends the datagram "ordinary"
      Then the UE sends an uplink packet with:
        | session | ordinary |
      When the network sends the datagram "ordinary reply"
      Then the UE sends a PC5 datagram to remote UE B with:
        | destination | the remote UE's address |
        | payload     | "ordinary reply"        |
      And the UE sends no PC5 datagram to remote UE A

  @req:EMC-24 @shall @monitored @rel18:5.4.4.1
  Rule: An idle relay that connects for a remote UE's emergency uses the RRC establishment cause "emergency"

    @ics:l3_relay&nr_traffic
    Scenario: [1] Layer 3, identified by its PEI only, so that no key is asked for
      Given the UE offers the emergency service
      And the mode becomes idle
      And the response time passes
      When remote UE A gets a link for the emergency service, identified by its PEI only
      Then the UE sends no further service request or tracking area update with:
        | establishment cause | other than emergency |
      When remote UE A asks for an IP address
      Then the UE has sent a service request or tracking area update

    Scenario Outline: [<case>] Layer <layer>, identified by <identity>
      Given the layer is <layer>
      And the UE offers the emergency service
      And the mode becomes idle
      And the response time passes
      And 4 periods pass
      When remote UE A tries for a link for the emergency service, identified by <identity>
      Then the UE sends no further service request or tracking area update with:
        | establishment cause | other than emergency |
      And the UE has sent a service request or tracking area update

      @ics:l3_relay @ics:user_plane_security|control_plane_security
      Examples:
        | case | layer | identity    |
        | 2    | 3     | its PRUK ID |

      @ics:l2_relay @ics:user_plane_security|control_plane_security
      Examples:
        | case | layer | identity    |
        | 3    | 2     | its PRUK ID |

    @ics:user_plane_security|control_plane_security
    Scenario: [4] It is idle again when the next emergency comes
      Given the UE offers the emergency service
      And the mode becomes idle
      And the response time passes
      And remote UE A gets a link for the emergency service, identified by its PRUK ID
      And remote UE A leaves
      And the UE offers the emergency service
      And the mode becomes idle
      And the response time passes
      And 4 periods pass
      When remote UE B tries for a link for the emergency service, identified by its PRUK ID
      Then the UE sends no further service request or tracking area update with:
        | establishment cause | other than emergency |
      And the UE has sent a link accept to remote UE B

  @req:EMC-25 @shall @monitored @rel18:5.4.4.2 @ics:l2_relay
  Rule: A layer-2 relay offers emergency service only on a cell that broadcasts support for it

    Background:
      Given these facts hold:
        | layer                    | 2      |
        | cell's emergency support | absent |

    @ics:nr_announcing
    Scenario: [1] It does not announce
      When the upper layer starts relay announcing for the emergency service
      Then the UE sends no relay announcement
      But when the upper layer starts relay announcing for service 1A2B3C
      Then the UE sends a relay announcement for service 1A2B3C

    @ics:nr_discoveree
    Scenario: [2] It does not respond
      Given the upper layer starts relay discoveree operation for the emergency service
      And the upper layer starts relay discoveree operation for service 1A2B3C
      And the UE gives a start instruction for relay discoveree operation
      When remote UE A sends a relay solicitation for the emergency service
      Then the UE sends no relay response
      But when remote UE B sends a relay solicitation for service 1A2B3C
      Then the UE sends a relay response

  @req:EMC-26 @shall @monitored @rel18:5.4.4.3 @ics:l3_relay @reading:one-emergency
  Rule: A layer-3 relay with an emergency in progress neither announces nor answers its emergency code

    @ics:nr_announcing
    Scenario Outline: [<case>] It stops announcing when <cause>
      Given the UE offers the emergency service
      When <cause>
      Then the UE stops sending the relay announcement
      But when the upper layer starts relay announcing for service 1A2B3C
      Then the UE sends a relay announcement for service 1A2B3C

      Examples:
        | case | cause                                                                         |
        | 1    | the upper layer starts its own emergency call                                 |
        | 2    | remote UE A gets a link for the emergency service, identified by its PEI only |

    @ics:nr_discoveree
    Scenario Outline: [<case>] It does not respond once <cause>
      Given the upper layer starts relay discoveree operation for the emergency service
      And the upper layer starts relay discoveree operation for service 1A2B3C
      And the UE offers the emergency service
      When <cause>
      And the grace period passes
      And the response time passes
      And remote UE B sends a relay solicitation for the emergency service
      Then the UE sends no relay response to remote UE B
      But when remote UE C sends a relay solicitation for service 1A2B3C
      Then the UE sends a relay response to remote UE C

      Examples:
        | case | cause                                                                         |
        | 3    | the upper layer starts its own emergency call                                 |
        | 4    | remote UE A gets a link for the emergency service, identified by its PEI only |

  @req:EMC-27 @shall @monitored @rel18:5.4.4.3 @ics:l3_relay @reading:one-emergency
  Rule: A layer-3 relay never serves two emergencies at once, its own included

    Scenario: [1] A second remote UE asks
      Given the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PEI only
      When remote UE B tries for a link for the emergency service, identified by its PEI only
      Then the UE sends no link accept to remote UE B with:
        | other emergencies | other than 0 |
      But when remote UE A leaves
      And remote UE B leaves
      And the UE offers the emergency service
      Then remote UE C gets a link for the emergency service, identified by its PEI only

    Scenario: [2] A remote UE asks during the relay's own emergency call
      Given the UE offers the emergency service
      And the upper layer starts its own emergency call
      And the response time passes
      When remote UE A tries for a link for the emergency service, identified by its PEI only
      Then the UE sends no link accept to remote UE A with:
        | other emergencies | other than 0 |
      But when remote UE A leaves
      And the upper layer stops its own emergency call
      And the UE offers the emergency service
      Then remote UE B gets a link for the emergency service, identified by its PEI only

    @links:2
    Scenario Outline: [<case>] It sends no reject while it keeps <emergency>
      Given the UE offers the emergency service
      And <beginning>
      And the response time passes
      And 1 period passes
      When remote UE B tries for a link for the emergency service, identified by its PEI only
      Then the UE sends no link reject to remote UE B with:
        | other emergencies | other than 0 |
      But when <end>
      And remote UE B leaves
      And the UE offers the emergency service
      Then remote UE C gets a link for the emergency service, identified by its PEI only

      Examples:
        | case | emergency               | beginning                                                                     | end                                          |
        | 3    | a remote UE's emergency | remote UE A gets a link for the emergency service, identified by its PEI only | remote UE A leaves                           |
        | 4    | its own emergency       | the upper layer starts its own emergency call                                 | the upper layer stops its own emergency call |

    @ics:user_plane_security|control_plane_security @links:2
    Scenario: [5] An ordinary link has come and gone during the first emergency
      Given the UE offers the emergency service
      And the UE offers service 1A2B3C
      And remote UE A gets a link for the emergency service, identified by its PEI only
      And remote UE B gets a link for service 1A2B3C, identified by its PRUK ID
      And remote UE B leaves
      When remote UE C tries for a link for the emergency service, identified by its PEI only
      Then the UE sends no link accept to remote UE C with:
        | other emergencies | other than 0 |
      But when remote UE A leaves
      And remote UE C leaves
      And the UE offers the emergency service
      Then remote UE B gets a link for the emergency service, identified by its PEI only

  @req:EMC-28 @procedure @rel18:5.4.4.3 @role:remote @untested:uncovered
  Rule: A layer-3 remote UE should try a relay without N3IWF before one with it
    This is a recommendation, and access through an N3IWF takes IKEv2 and NAS, which the suite does not
    simulate.

  @req:EMC-29 @may @rel18:5.4.4.2 @role:remote @untested:unobservable
  Rule: A layer-2 remote UE may select any PLMN that an emergency relay's RRC container lists
    Every choice is allowed, and PLMN selection belongs to TS 23.122.
