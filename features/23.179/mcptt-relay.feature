@spec:23.179 @draft:10.15.1 @rel18:23.280:10.5.1 @unaudited:rel18 @reading:mcptt
Feature: MCPTT through a UE-to-network relay
  The UE is authorised for four relay services, and its MCPTT configuration names only some of them.
  The upper layer names no code: the UE takes the codes from its groups.

  @req:MCX-01 @procedure @monitored @role:relay @ics:mcptt_relay&relay_announcing
  Rule: A relay announces the codes of the MCPTT groups that it may serve, and no others

    Background:
      Given the UE is an LTE relay
      And the relay services are 1A2B3C, 5D6E7F, 6B7C8D, 2C4E60

    Scenario: [1] Two groups with three codes
      Given the relayed MCPTT groups are fire: 1A2B3C 5D6E7F, ambulance: 6B7C8D
      When the upper layer starts MCPTT announcing
      Then the UE sends a relay announcement for service 1A2B3C
      And the UE sends a relay announcement for service 5D6E7F
      And the UE sends a relay announcement for service 6B7C8D
      And the UE sends no relay announcement for service 2C4E60

    Scenario: [2] A group of the relay's own user is not thereby relayed
      Given the relayed MCPTT groups are fire: 5D6E7F
      And the own MCPTT groups are police: 2C4E60
      When the upper layer starts MCPTT announcing
      Then the UE sends a relay announcement for service 5D6E7F
      And the UE sends no relay announcement for service 2C4E60

    Scenario: [3] It has never been given a group
      When the upper layer starts MCPTT announcing
      Then the UE sends no relay announcement
      But when the upper layer stops MCPTT announcing
      And the relayed MCPTT groups become fire: 5D6E7F
      And the upper layer starts MCPTT announcing
      Then the UE sends a relay announcement for service 5D6E7F

    Scenario: [4] A group is taken away
      Given the relayed MCPTT groups are fire: 1A2B3C, ambulance: 5D6E7F
      And the upper layer starts MCPTT announcing
      And the UE sends a relay announcement for service 1A2B3C
      When the relayed MCPTT groups become ambulance: 5D6E7F
      Then the UE stops sending the relay announcement for service 1A2B3C
      And the UE is still sending the relay announcement for service 5D6E7F

    Scenario: [5] The last of six groups
      Given the relayed MCPTT groups are a: 1A2B3C, b: 1A2B3C, c: 5D6E7F, d: 5D6E7F, e: 6B7C8D, f: 2C4E60
      When the upper layer starts MCPTT announcing
      Then the UE sends a relay announcement for service 2C4E60

  @req:MCX-02 @procedure @monitored @role:relay @ics:mcptt_relay&relay_discoveree
  Rule: A relay answers a solicitation if and only if its code belongs to an MCPTT group that it may serve

    Background:
      Given the UE is an LTE relay

    Scenario Outline: [<case>] <which>
      Given these facts hold:
        | relay services       | 1A2B3C, 5D6E7F, 6B7C8D, 2C4E60         |
        | relayed MCPTT groups | fire: 1A2B3C 5D6E7F, ambulance: 6B7C8D |
        | own MCPTT groups     | police: 2C4E60                         |
      And the upper layer starts MCPTT discoveree operation
      And the UE gives a start instruction for MCPTT discoveree operation
      When remote UE A sends a relay solicitation for service <code>
      Then the UE sends a relay response for service <code>

      Examples:
        | case | which                      | code   |
        | 1    | The first code of a group  | 1A2B3C |
        | 2    | The second code of a group | 5D6E7F |
        | 3    | The code of another group  | 6B7C8D |

    Scenario Outline: [<case>] <which> is not answered
      Given these facts hold:
        | relay services       | 1A2B3C, 5D6E7F, 6B7C8D, 2C4E60         |
        | relayed MCPTT groups | fire: 1A2B3C 5D6E7F, ambulance: 6B7C8D |
        | own MCPTT groups     | police: 2C4E60                         |
      And the upper layer starts MCPTT discoveree operation
      And the UE gives a start instruction for MCPTT discoveree operation
      When remote UE A sends a relay solicitation for service <code>
      Then the UE sends no relay response
      But when remote UE B sends a relay solicitation for service 1A2B3C
      Then the UE sends a relay response

      Examples:
        | case | which                                   | code   |
        | 4    | The code of a group that is not relayed | 2C4E60 |
        | 5    | An unknown code                         | 6B7C8C |

    Scenario: [6] It has never been given a group
      When the upper layer starts MCPTT discoveree operation
      And the response time passes
      And remote UE A sends a relay solicitation for service 1A2B3C
      Then the UE sends no relay response
      But when the upper layer stops MCPTT discoveree operation
      And the relayed MCPTT groups become fire: 5D6E7F
      And the upper layer starts MCPTT discoveree operation
      Then the UE gives a start instruction for MCPTT discoveree operation
      When remote UE B sends a relay solicitation for service 5D6E7F
      Then the UE sends a relay response

    Scenario: [7] A group is taken away
      Given the relayed MCPTT groups are fire: 1A2B3C, ambulance: 5D6E7F
      And the upper layer starts MCPTT discoveree operation
      And the UE gives a start instruction for MCPTT discoveree operation
      When the relayed MCPTT groups become ambulance: 5D6E7F
      And the grace period passes
      And the response time passes
      And remote UE A sends a relay solicitation for service 1A2B3C
      Then the UE sends no relay response
      But when remote UE B sends a relay solicitation for service 5D6E7F
      Then the UE sends a relay response

  @req:MCX-03 @procedure @monitored @role:remote @ics:mcptt_remote&relay_monitoring
  Rule: A remote UE takes a relay as permitted if and only if it announces a code of one of the user's MCPTT groups

    Background:
      Given the UE is an LTE remote UE

    Scenario Outline: [<case>] <which>
      Given these facts hold:
        | remote services      | 1A2B3C, 5D6E7F, 6B7C8D, 2C4E60         |
        | own MCPTT groups     | fire: 1A2B3C 5D6E7F, ambulance: 6B7C8D |
        | relayed MCPTT groups | police: 2C4E60                         |
      And the upper layer starts MCPTT monitoring
      And the UE gives a start instruction for MCPTT monitoring
      When relay A sends a relay announcement for service <code>
      Then the UE sends a discovery report for service <code>

      Examples:
        | case | which                      | code   |
        | 1    | The first code of a group  | 1A2B3C |
        | 2    | The second code of a group | 5D6E7F |
        | 3    | The code of another group  | 6B7C8D |

    Scenario Outline: [<case>] <which> is not taken
      Given these facts hold:
        | remote services      | 1A2B3C, 5D6E7F, 6B7C8D, 2C4E60         |
        | own MCPTT groups     | fire: 1A2B3C 5D6E7F, ambulance: 6B7C8D |
        | relayed MCPTT groups | police: 2C4E60                         |
      And the upper layer starts MCPTT monitoring
      And the UE gives a start instruction for MCPTT monitoring
      When relay A sends a relay announcement for service <code>
      Then the UE sends no discovery report
      But when relay B sends a relay announcement for service 1A2B3C
      Then the UE sends a discovery report

      Examples:
        | case | which                                       | code   |
        | 4    | The code of a group that the user is not in | 2C4E60 |
        | 5    | An unknown code                             | 6B7C8C |

    Scenario: [6] It has never been given a group
      When the upper layer starts MCPTT monitoring
      And the response time passes
      And relay A sends a relay announcement for service 1A2B3C
      Then the UE sends no discovery report
      But when the upper layer stops MCPTT monitoring
      And the own MCPTT groups become fire: 5D6E7F
      And the upper layer starts MCPTT monitoring
      Then the UE gives a start instruction for MCPTT monitoring
      When relay B sends a relay announcement for service 5D6E7F
      Then the UE sends a discovery report

    Scenario: [7] A group is taken away
      Given the own MCPTT groups are fire: 1A2B3C, ambulance: 5D6E7F
      And the upper layer starts MCPTT monitoring
      And the UE gives a start instruction for MCPTT monitoring
      When the own MCPTT groups become ambulance: 5D6E7F
      And the grace period passes
      And the response time passes
      And relay A sends a relay announcement for service 1A2B3C
      Then the UE sends no discovery report
      But when relay B sends a relay announcement for service 5D6E7F
      Then the UE sends a discovery report

    Scenario: [8] The last code of a long group, which has its top bits set
      Given these facts hold:
        | remote services  | 1A2B3C, 5D6E7F, 6B7C8D, 2C4E60, F0E0D0   |
        | own MCPTT groups | fire: 1A2B3C 5D6E7F 6B7C8D 2C4E60 F0E0D0 |
      And the upper layer starts MCPTT monitoring
      And the UE gives a start instruction for MCPTT monitoring
      When relay A sends a relay announcement for service F0E0D0
      Then the UE sends a discovery report for service F0E0D0

  @req:MCX-04 @procedure @monitored @role:remote @ics:mcptt_remote&relay_discoverer
  Rule: A remote UE solicits the codes of the user's MCPTT groups, and no others

    Scenario: [1] Two groups with three codes
      Given the UE is an LTE remote UE
      And these facts hold:
        | remote services      | 1A2B3C, 5D6E7F, 6B7C8D, 2C4E60         |
        | own MCPTT groups     | fire: 1A2B3C 5D6E7F, ambulance: 6B7C8D |
        | relayed MCPTT groups | police: 2C4E60                         |
      When the upper layer starts MCPTT discoverer operation
      Then the UE sends a relay solicitation for service 1A2B3C
      And the UE sends a relay solicitation for service 5D6E7F
      And the UE sends a relay solicitation for service 6B7C8D
      And the UE sends no relay solicitation for service 2C4E60

    Scenario: [2] It has never been given a group
      Given the UE is an LTE remote UE
      When the upper layer starts MCPTT discoverer operation
      Then the UE sends no relay solicitation
      But when the upper layer stops MCPTT discoverer operation
      And the own MCPTT groups become fire: 5D6E7F
      And the upper layer starts MCPTT discoverer operation
      Then the UE sends a relay solicitation for service 5D6E7F

    Scenario: [3] A group is taken away
      Given the UE is an LTE remote UE
      And the own MCPTT groups are fire: 1A2B3C, ambulance: 5D6E7F
      And the upper layer starts MCPTT discoverer operation
      And the UE sends a relay solicitation for service 1A2B3C
      When the own MCPTT groups become ambulance: 5D6E7F
      Then the UE stops sending the relay solicitation for service 1A2B3C
      And the UE is still sending the relay solicitation for service 5D6E7F

  @req:MCX-05 @procedure @monitored @draft:10.15.2 @rel18:23.280:10.5.2 @role:relay @ics:mcptt_relay&lte_relay_traffic @reading:lte-link @reading:traffic
  Rule: A relay only routes IP: MCPTT signalling crosses it unchanged, both ways

    Scenario Outline: [<case>] Over <version>
      Given the UE is an LTE relay
      And these facts hold:
        | relayed MCPTT groups | fire: 1A2B3C         |
        | PDN types            | <version>, <version> |
      And an LTE link with remote UE A comes up for service 1A2B3C
      And remote UE A gets an <version> address
      When remote UE A sends the datagram "INVITE sip:fire@mcptt.example SIP/2.0"
      Then the UE sends an uplink packet with:
        | payload     | "INVITE sip:fire@mcptt.example SIP/2.0" |
        | destination | the server                              |
      When the network sends the datagram "SIP/2.0 200 OK"
      Then the UE sends a PC5 datagram to remote UE A with:
        | payload     | "SIP/2.0 200 OK"        |
        | source      | the server              |
        | destination | the remote UE's address |

      @ics:ipv4
      Examples:
        | case | version |
        | 1    | IPv4    |

      @ics:ipv6
      Examples:
        | case | version |
        | 2    | IPv6    |

    Scenario Outline: [<case>] Over <version>: <packets>
      Given the UE is an LTE relay
      And these facts hold:
        | relayed MCPTT groups | fire: 1A2B3C         |
        | PDN types            | <version>, <version> |
      And an LTE link with remote UE A comes up for service 1A2B3C
      And remote UE A gets an <version> address
      When remote UE A sends <packets>
      And the network sends remote UE A <packets>
      Then the UE passes on every packet unchanged

      @ics:ipv4
      Examples:
        | case | version | packets                                                       |
        | 3    | IPv4    | 1 UDP packet, holding a SIP INVITE                            |
        | 4    | IPv4    | 1 TCP packet, holding a SIP INVITE                            |
        | 5    | IPv4    | 24 UDP packets of 28 to 1500 octets                           |
        | 6    | IPv4    | 12 TCP packets of 40 to 1500 octets, server port 443          |
        | 7    | IPv4    | 3 echo packets                                                |
        | 8    | IPv4    | 2 UDP packets, server port 65535, own port 1                  |
        | 9    | IPv4    | 120 UDP packets of 100 octets, server port 49170, holding RTP |

      @ics:ipv6
      Examples:
        | case | version | packets                             |
        | 10   | IPv6    | 1 UDP packet, holding a SIP INVITE  |
        | 11   | IPv6    | 1 TCP packet, holding a SIP INVITE  |
        | 12   | IPv6    | 24 UDP packets of 28 to 1500 octets |
        | 13   | IPv6    | 3 echo packets                      |

    Scenario: [15] Two remote UEs, whose services have different APNs
      Given the UE is an LTE relay
      And these facts hold:
        | relay services       | 1A2B3C, 5D6E7F                  |
        | APNs                 | fire.example, ambulance.example |
        | relayed MCPTT groups | fire: 1A2B3C, ambulance: 5D6E7F |
      And an LTE link with remote UE A comes up for service 1A2B3C
      And remote UE A gets an IP address
      And an LTE link with remote UE B comes up for service 5D6E7F
      And remote UE B gets an IP address
      When remote UE A sends 2 UDP packets
      And remote UE B sends 2 UDP packets
      And the network sends remote UE A 2 UDP packets
      And the network sends remote UE B 2 UDP packets
      Then the UE passes on every packet unchanged

    Scenario: [16] The remote UE comes back on a new link
      Given the UE is an LTE relay
      And the relayed MCPTT groups are fire: 1A2B3C
      And an LTE link with remote UE A comes up for service 1A2B3C
      And remote UE A gets an IP address
      And the network sends remote UE A a UDP packet
      And the UE passes on every packet unchanged
      And an LTE link with remote UE A comes up for service 1A2B3C
      And remote UE A gets an IP address
      When remote UE A sends 2 UDP packets
      And the network sends remote UE A 2 UDP packets
      Then the UE passes on every packet unchanged

  @req:MCX-06 @procedure @monitored @draft:10.15.2 @rel18:23.280:10.5.2 @role:remote @ics:mcptt_remote&lte_remote_traffic @reading:lte-link @reading:traffic
  Rule: A remote UE sends and receives MCPTT signalling through a relay as the application wrote it

    Scenario Outline: [<case>] Over <version>
      Given the UE is an LTE remote UE
      And these facts hold:
        | coverage         | absent       |
        | own MCPTT groups | fire: 1A2B3C |
        | IP versions      | <version>    |
      And an LTE link with relay A comes up for service 1A2B3C
      And the UE gets an <version> address from relay A
      When the upper layer sends the datagram "INVITE sip:fire@mcptt.example SIP/2.0"
      Then the UE sends a PC5 datagram to relay A with:
        | payload     | "INVITE sip:fire@mcptt.example SIP/2.0" |
        | destination | the server                              |
      When relay A sends the datagram "SIP/2.0 200 OK"
      Then the UE gives an application datagram with:
        | payload | "SIP/2.0 200 OK" |

      @ics:ipv4
      Examples:
        | case | version |
        | 1    | IPv4    |

      @ics:ipv6
      Examples:
        | case | version |
        | 2    | IPv6    |

    Scenario Outline: [<case>] Over <version>: <packets>
      Given the UE is an LTE remote UE
      And these facts hold:
        | coverage         | absent       |
        | own MCPTT groups | fire: 1A2B3C |
        | IP versions      | <version>    |
      And an LTE link with relay A comes up for service 1A2B3C
      And the UE gets an <version> address from relay A
      When the upper layer sends <packets>
      And relay A sends <packets>
      Then the UE passes on every packet unchanged

      @ics:ipv4
      Examples:
        | case | version | packets                                                       |
        | 3    | IPv4    | 1 UDP packet, holding a SIP INVITE                            |
        | 4    | IPv4    | 24 UDP packets of 49 to 1500 octets                           |
        | 5    | IPv4    | 120 UDP packets of 100 octets, server port 49170, holding RTP |

      @ics:ipv6
      Examples:
        | case | version | packets                             |
        | 6    | IPv6    | 1 UDP packet, holding a SIP INVITE  |
        | 7    | IPv6    | 24 UDP packets of 49 to 1500 octets |
