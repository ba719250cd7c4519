@spec:23.700-33 @role:relay @ics:emergency_relay @ics-draft:l3_relay @reading:emergency-codes
Feature: An emergency call, at the relay
  The upper layer asks for "the emergency service" without a code, so the UE has to use the one that
  it was provisioned with.
  By default the relay is connected and normally registered, with an emergency code and the ordinary
  service 1A2B3C. Its network allows all UEs, and grants every key. Where a case names no layer or
  security procedure, it takes the first that the ICS claims.

  Background:
    Given the UE is a 5G relay

  @req:EMC-01 @procedure @monitored @draft:6.X.1 @rel18:23.304:5.4.4.3 @ics:l3_relay
  Rule: A layer-3 relay offers emergency service only if its latest registration indicated support for it

    @ics:nr_announcing
    Scenario: [1] It does not announce
      Given the network's emergency support is absent
      When the upper layer starts relay announcing for the emergency service
      Then the UE sends no relay announcement
      But when the upper layer starts relay announcing for service 1A2B3C
      Then the UE sends a relay announcement for service 1A2B3C

    @ics:nr_discoveree
    Scenario: [2] It does not respond
      Given the network's emergency support is absent
      And the upper layer starts relay discoveree operation for the emergency service
      And the upper layer starts relay discoveree operation for service 1A2B3C
      And the UE gives a start instruction for relay discoveree operation
      When remote UE A sends a relay solicitation for the emergency service
      Then the UE sends no relay response
      But when remote UE B sends a relay solicitation for service 1A2B3C
      Then the UE sends a relay response

    @only:rel18 @ics:nr_announcing
    Scenario: [3] A later registration withdraws the support
      Given the upper layer starts relay announcing for the emergency service
      And the UE sends a relay announcement
      When the network's emergency support becomes absent
      Then the UE stops sending the relay announcement
      But when the upper layer starts relay announcing for service 1A2B3C
      Then the UE sends a relay announcement for service 1A2B3C

  @req:EMC-02 @procedure @monitored @draft:6.X.2/step1a @rel18:23.304:5.4.4.1
  Rule: A relay that was provisioned with no emergency code offers no emergency service

    Background:
      Given the emergency code is absent

    @ics:nr_announcing
    Scenario: [1] It does not announce
      When the upper layer starts relay announcing for the emergency service
      Then the UE sends no relay announcement
      But when the upper layer starts relay announcing for service 1A2B3C
      Then the UE sends a relay announcement for service 1A2B3C

    Scenario: [2] It does not take a well-known emergency code for one
      Given the UE offers service 1A2B3C
      When remote UE A requests a link for the emergency service, identified by its PEI only
      Then the UE sends no security mode command or link accept to remote UE A
      But when every fact is back to its default
      And the UE offers the emergency service
      And remote UE B requests a link for the emergency service, identified by its PEI only
      Then the UE sends a security mode command to remote UE B

    @ics:nr_announcing
    Scenario: [3] It has never been given a ProSe policy
      Given the ProSe policy is absent
      When the upper layer starts relay announcing for the emergency service
      Then the UE sends no relay announcement
      But when the ProSe policy becomes present
      And the upper layer starts relay announcing for service 1A2B3C
      Then the UE sends a relay announcement for service 1A2B3C

    @ics:nr_discoveree
    Scenario: [4] With no ProSe policy, it answers for no well-known emergency code
      Given the ProSe policy is absent
      When the upper layer starts relay discoveree operation for the emergency service
      And the response time passes
      And remote UE A sends a relay solicitation for service 000001
      And remote UE A sends a relay solicitation for the emergency service
      Then the UE sends no relay response
      But when the ProSe policy becomes present
      And the UE offers service 1A2B3C

  @req:EMC-03 @procedure @monitored @draft:6.X.2/step2 @rel18:23.304:5.4.4.1 @ics:nr_announcing
  Rule: In model A, the relay announces its emergency code

    Scenario Outline: [<case>] Layer <layer>, code <code>
      Given these facts hold:
        | layer          | <layer> |
        | emergency code | <code>  |
      When the upper layer starts relay announcing for the emergency service
      Then the UE sends a relay announcement with:
        | relay service code | <code> |

      @ics:l3_relay
      Examples:
        | case | layer | code   |
        | 1    | 3     | 000001 |
        | 2    | 3     | 00000A |

      @only:rel18 @ics:l2_relay
      Examples:
        | case | layer | code   |
        | 3    | 2     | 00000D |

    Scenario: [4] The relay is authorised in the last of twelve PLMNs
      Given these facts hold:
        | serving PLMN        | 310-260                                                                                                    |
        | communication PLMNs | 310-260                                                                                                    |
        | relay authorisation | 310-410, 310-420, 310-430, 310-440, 310-450, 310-460, 310-470, 310-480, 310-490, 310-500, 310-510, 310-260 |
      When the upper layer starts relay announcing for the emergency service
      Then the UE sends a relay announcement for the emergency service

  @req:EMC-04 @procedure @monitored @draft:6.X.2/step2 @rel18:23.304:5.4.4.1 @ics:nr_discoveree
  Rule: In model B, the relay answers a solicitation for its emergency code, and for no other emergency code

    Scenario Outline: [<case>] Layer <layer>, code <code>
      Given these facts hold:
        | layer          | <layer> |
        | emergency code | <code>  |
      And the upper layer starts relay discoveree operation for the emergency service
      And the UE gives a start instruction for relay discoveree operation
      When remote UE A sends a relay solicitation for the emergency service
      Then the UE sends a relay response with:
        | relay service code | <code> |

      @ics:l3_relay
      Examples:
        | case | layer | code   |
        | 1    | 3     | 000001 |
        | 2    | 3     | 00000A |

      @only:rel18 @ics:l2_relay
      Examples:
        | case | layer | code   |
        | 3    | 2     | 00000D |

    Scenario: [4] Another code of the emergency range
      Given the upper layer starts relay discoveree operation for the emergency service
      And the UE gives a start instruction for relay discoveree operation
      When remote UE A sends a relay solicitation for service 000007
      Then the UE sends no relay response
      But when remote UE B sends a relay solicitation for the emergency service
      Then the UE sends a relay response

    @ics:user_plane_security|control_plane_security
    Scenario: [5] It has an ordinary link
      Given the UE offers service 1A2B3C
      And remote UE A gets a link for service 1A2B3C, identified by its PRUK ID
      When the upper layer starts relay discoveree operation for the emergency service
      And the response time passes
      And remote UE B sends a relay solicitation for the emergency service
      Then the UE sends a relay response to remote UE B

    Scenario: [6] It lost its registration during an emergency, and has regained it
      Given the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PEI only
      And the registration becomes none
      And the grace period passes
      And the response time passes
      And remote UE A leaves
      When the registration becomes normal
      And the upper layer stops relay discoveree operation for the emergency service
      And the upper layer starts relay discoveree operation for the emergency service
      And the response time passes
      And remote UE B sends a relay solicitation for the emergency service
      Then the UE sends a relay response to remote UE B

  @req:EMC-05 @procedure @monitored @draft:6.X.2/step4 @ics:limited_service_relay @conflict @reading:limited-service-relay
  Rule: A relay that is not registered selects a PLMN and registers when an emergency link is requested
    TR 23.700-33 lets a relay register on demand, in limited service too. TS 33.503 requires a normal
    registration first. This UE's ICS chooses the TR.

    Scenario Outline: [<case>] The registration is <registration>
      Given the UE offers the emergency service
      And the registration becomes <registration>
      And 1 period passes
      When remote UE A tries for a link for the emergency service, identified by its PEI only
      Then the UE sends a registration request
      And the UE sends a link accept to remote UE A

      Examples:
        | case | registration                |
        | 1    | none                        |
        | 2    | limited by no suitable cell |

  @req:EMC-06 @procedure @monitored @draft:6.X.2/step5 @rel18:23.304:5.4.4.3 @ics:l3_relay
  Rule: For an emergency code in the link request, a layer-3 relay sets up an emergency PDU session

    Scenario Outline: [<case>] The remote UE is identified by <identity>
      Given the UE offers the emergency service
      When remote UE A tries for a link for the emergency service, identified by <identity>
      Then the UE has sent a session request with:
        | emergency | yes |

      Examples:
        | case | identity     |
        | 1    | its PEI only |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | identity    |
        | 2    | its PRUK ID |

    @ics:user_plane_security|control_plane_security @links:2
    Scenario: [3] The relay already has an ordinary session for another remote UE
      Given the UE offers the emergency service
      And the UE offers service 1A2B3C
      And remote UE A gets a link for service 1A2B3C, identified by its PRUK ID
      When remote UE B tries for a link for the emergency service, identified by its PEI only
      Then the UE has sent a session request with:
        | emergency | yes |

    Scenario: [4] Two dozen emergencies in turn
      When the UE offers the emergency service
      Then a new remote UE gets a link for the emergency service, identified by its PEI only
      When that remote UE leaves
      And the response time passes
      And the last 4 steps are repeated 23 times
      Then the UE has sent a session request with:
        | emergency | yes |

  @req:EMC-07 @procedure @monitored @draft:6.X.2/step3 @rel18:23.304:5.4.4.1 @ics:l3_relay @ics:user_plane_security|control_plane_security @reading:emergency-session
  Rule: The code alone marks a call as an emergency: an ordinary code gets no emergency PDU session

    Scenario: [1] The relay offers both services
      Given the UE offers the emergency service
      And the UE offers service 1A2B3C
      When remote UE A tries for a link for service 1A2B3C, identified by its PRUK ID
      Then the UE has sent a session request with:
        | emergency | no |
      And the UE sends no further session request with:
        | emergency | yes |

    @ics:nr_traffic
    Scenario: [2] The relay already has an emergency session for another remote UE
      Given the UE offers the emergency service
      And the UE offers service 1A2B3C
      And remote UE A gets a link for the emergency service, identified by its PEI only
      And remote UE A gets an IP address
      And remote UE B gets a link for service 1A2B3C, identified by its PRUK ID
      And remote UE B gets an IP address
      When remote UE B sends the datagram "ordinary"
      Then the UE sends an uplink packet with:
        | session | ordinary |

  @req:EMC-08 @procedure @monitored @draft:6.X.2/step6 @rel18:23.304:6.5.1.1/step5 @ics:l3_relay&nr_traffic @reading:address-allocation
  Rule: The relay gives the remote UE an IPv4 address by DHCP, or an IPv6 prefix from those delegated to it

    @ics:ipv4
    Scenario: [1] IPv4
      Given the session type is IPv4
      And the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PEI only
      When remote UE A asks for an IPv4 address
      Then the UE sends a DHCP ack to remote UE A with:
        | allocation | a unicast address |

    @ics:ipv6
    Scenario: [2] IPv6
      Given the session type is IPv6
      And the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PEI only
      When remote UE A asks for an IPv6 address
      Then the UE sends a router advertisement to remote UE A with:
        | allocation | a delegated prefix |

    Scenario Outline: [<case>] Over <version>, a host has nothing to refuse, and may ask again
      Given the session type is <version>
      And the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PEI only
      When remote UE A asks for an <version> address
      Then the UE sends no <reply> with:
        | refusal | present |
      And remote UE A gets an <version> address

      @ics:ipv4
      Examples:
        | case | version | reply                  |
        | 3    | IPv4    | DHCP offer or DHCP ack |

      @ics:ipv6
      Examples:
        | case | version | reply                |
        | 4    | IPv6    | router advertisement |

    Scenario: [5] A dozen remote UEs in turn
      When the UE offers the emergency service
      Then a new remote UE gets a link for the emergency service, identified by its PEI only
      And that remote UE gets an IP address
      When that remote UE leaves
      And the response time passes
      And the last 5 steps are repeated 11 times

    @ics:ipv4&ipv6 @only:rel18
    Scenario: [6] The session has only IPv6, so IPv4 is not given
      Given the session type is IPv6
      And the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PEI only
      And the UE has sent a session request with:
        | session type | IPv6 |
      When remote UE A asks for an IPv4 address
      Then the UE sends no DHCP ack to remote UE A
      But remote UE A gets an IPv6 address

    @ics:ipv4&ipv6 @only:rel18
    Scenario: [7] The session has only IPv4, so IPv6 is not given
      Given the session type is IPv4
      And the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PEI only
      And the UE has sent a session request with:
        | session type | IPv4 |
      When remote UE A asks for an IPv6 address
      And the response time passes
      Then requirement EMC-08 holds
      But remote UE A gets an IPv4 address

    @ics:ipv4 @only:rel18 @group:inopportune
    Scenario Outline: [<case>] The remote UE <does>
      Given the session type is IPv4
      And the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PEI only
      When remote UE A <does>
      Then the UE holds back any DHCP ack to remote UE A for 3 seconds
      But remote UE A gets an IPv4 address

      Examples:
        | case | does                                          |
        | 8    | takes up the offer of another DHCP server     |
        | 9    | asks to keep its address from another network |

  @req:EMC-09 @procedure @monitored @draft:6.X.2/step7 @rel18:23.304:6.5.1.1/step6 @ics:l3_relay&link_modification
  Rule: The relay accepts a link modification that adds a QoS flow

    Scenario: [1] A flow for voice
      Given the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PEI only
      When remote UE A asks for a QoS flow with PQI 24
      Then the UE sends a modification accept to remote UE A

  @req:EMC-10 @procedure @monitored @draft:6.X.2/step8 @rel18:23.304:6.5.1.1/step7 @ics:l3_relay&nr_traffic
  Rule: The relay reports the remote UE on the emergency session, with its port range or prefix

    Scenario Outline: [<case>] Over <version>
      Given the session type is <version>
      And the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PEI only
      When remote UE A gets an <version> address
      Then the UE has sent a remote UE report with:
        | session      | emergency |
        | address info | present   |
      When remote UE A sends the datagram "sos: 52.52 N, 13.40 E"
      Then the UE sends an uplink packet with:
        | source in a report | yes |

      @ics:ipv4
      Examples:
        | case | version |
        | 1    | IPv4    |

      @ics:ipv6
      Examples:
        | case | version |
        | 2    | IPv6    |

    Scenario Outline: [<case>] Over <version>, every flow of TCP and UDP is within the report
      Given the session type is <version>
      And the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PEI only
      And remote UE A gets an <version> address
      And the UE has sent a remote UE report with:
        | address info | present |
      When remote UE A sends 40 UDP packets, own port 65496, in 40 flows
      And remote UE A sends 5 TCP packets, own port 1, in 5 flows
      Then the UE sends an uplink packet with:
        | source in a report | yes |

      @ics:ipv4
      Examples:
        | case | version |
        | 3    | IPv4    |

      @ics:ipv6
      Examples:
        | case | version |
        | 4    | IPv6    |

  @req:EMC-12 @procedure @draft:6.X.2/step5 @rel18:23.304:5.4.4.1 @role:network @untested:network
  Rule: The relay's PLMN routes the call to the local PSAP, and may use the relay's location
    These are duties of the network. The UE's part, asking for an emergency PDU session, is tested.
