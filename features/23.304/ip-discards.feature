@spec:23.304 @ics:ip_discards @group:invalid @reading:ip-discards
Feature: Packets that the IP layer of a layer-3 relay or remote UE discards

  @req:EMC-30 @procedure @monitored @rel18:6.5.1.1/step4 @role:relay @ics:l3_relay @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
  Rule: As a router, the relay lowers the hop limit, and passes on nothing that is spent, link-local or for a stranger

    Scenario Outline: [<case>] Uplink over <version>, <how>
      Given the UE is a 5G relay
      And the session type is <version>
      And the UE has a link with remote UE A
      And remote UE A gets an <version> address
      When remote UE A sends the datagram "astray", <how>
      Then the UE sends no uplink packet with:
        | payload | "astray" |
      But when remote UE A sends the datagram "hello"
      Then the UE sends an uplink packet

      @ics:ipv4
      Examples:
        | case | version | how                       |
        | 1    | IPv4    | with a hop limit of 1     |
        | 2    | IPv4    | from a link-local address |
        | 3    | IPv4    | to a link-local address   |
        | 4    | IPv4    | to every node on the link |

      @ics:ipv6
      Examples:
        | case | version | how                       |
        | 5    | IPv6    | with a hop limit of 1     |
        | 6    | IPv6    | from a link-local address |
        | 7    | IPv6    | to a link-local address   |
        | 8    | IPv6    | to every node on the link |

    Scenario Outline: [<case>] Downlink over <version>, <how>
      Given the UE is a 5G relay
      And the session type is <version>
      And the UE has a link with remote UE A
      And remote UE A gets an <version> address
      And remote UE A sends the datagram "hello"
      And the UE sends an uplink packet
      When the network sends the datagram "astray", <how>
      Then the UE sends no PC5 datagram with:
        | payload | "astray" |
      But when the network sends the datagram "welcome"
      Then the UE sends a PC5 datagram to remote UE A

      @ics:ipv4
      Examples:
        | case | version | how                     |
        | 9    | IPv4    | with a hop limit of 1   |
        | 10   | IPv4    | to a stranger's address |

      @ics:ipv6
      Examples:
        | case | version | how                     |
        | 11   | IPv6    | with a hop limit of 1   |
        | 12   | IPv6    | to a stranger's address |

    @group:valid
    Scenario Outline: [<case>] Both ways over <version>
      Given the UE is a 5G relay
      And the session type is <version>
      And the UE has a link with remote UE A
      And remote UE A gets an <version> address
      When remote UE A sends the datagram "hello", with a hop limit of 9
      Then the UE sends an uplink packet with:
        | <field> | 1 or 2 or 3 or 4 or 5 or 6 or 7 or 8 |
      When the network sends the datagram "welcome", with a hop limit of 9
      Then the UE sends a PC5 datagram to remote UE A with:
        | <field> | 1 or 2 or 3 or 4 or 5 or 6 or 7 or 8 |

      @ics:ipv4
      Examples:
        | case | version | field        |
        | 13   | IPv4    | time to live |

      @ics:ipv6
      Examples:
        | case | version | field     |
        | 14   | IPv6    | hop limit |

  @req:EMC-31 @procedure @monitored @rel18:6.5.1.1/step6 @role:remote @ics:l3_remote @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
  Rule: The remote UE gives its application only the datagrams for its own address and port

    Scenario Outline: [<case>] Over <version>, <how>
      Given the UE is a 5G remote UE
      And the session type is <version>
      And the UE has a link with relay A
      And the UE gets an <version> address from relay A
      And the upper layer sends the datagram "hello"
      And the UE sends a PC5 datagram to relay A
      When relay A sends the datagram "astray", <how>
      Then the UE gives no application datagram with:
        | payload | "astray" |
      But when relay A sends the datagram "welcome"
      Then the UE gives an application datagram

      @ics:ipv4
      Examples:
        | case | version | how                          |
        | 1    | IPv4    | to a stranger's address      |
        | 2    | IPv4    | to a port that is not in use |

      @ics:ipv6
      Examples:
        | case | version | how                          |
        | 3    | IPv6    | to a stranger's address      |
        | 4    | IPv6    | to a port that is not in use |
