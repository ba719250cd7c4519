@spec:23.700-33 @role:relay @ics:emergency_relay @ics-draft:l3_relay @reading:emergency-codes
Feature: The packets of an emergency call, at the relay
  The relay is connected and normally registered, with an emergency code and the ordinary service 1A2B3C.
  A size is that of the whole IP packet.

  Background:
    Given the UE is a 5G relay

  @req:EMC-11 @procedure @monitored @draft:6.X.2/step9 @rel18:23.304:6.5.1.1/step6 @ics:l3_relay&nr_traffic @reading:traffic
  Rule: The relay carries the call's packets both ways, over the emergency session

    Scenario Outline: [<case>] Over <version>
      Given the session type is <version>
      And the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PEI only
      And remote UE A gets an <version> address
      When remote UE A sends the datagram "sos: 52.52 N, 13.40 E"
      Then the UE sends an uplink packet with:
        | session               | emergency               |
        | source in the session | yes                     |
        | destination           | the server              |
        | payload               | "sos: 52.52 N, 13.40 E" |
      When the network sends the datagram "help is on its way"
      Then the UE sends a PC5 datagram to remote UE A with:
        | source      | the server              |
        | destination | the remote UE's address |
        | payload     | "help is on its way"    |

      @ics:ipv4
      Examples:
        | case | version |
        | 1    | IPv4    |

      @ics:ipv6
      Examples:
        | case | version |
        | 2    | IPv6    |

    @ics:ipv4&ipv6
    Scenario Outline: [<case>] Over <version>, on a session of both versions
      Given the session type is IPv4v6
      And the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PEI only
      And remote UE A gets an <version> address
      When remote UE A sends the datagram "sos: 52.52 N, 13.40 E"
      Then the UE sends an uplink packet with:
        | source in the session | yes |
      When the network sends the datagram "help is on its way"
      Then the UE sends a PC5 datagram to remote UE A with:
        | destination | the remote UE's address |

      Examples:
        | case | version |
        | 3    | IPv4    |
        | 4    | IPv6    |

    @ics:user_plane_security|control_plane_security
    Scenario: [5] Another remote UE had an ordinary link before the call
      Given the UE offers the emergency service
      And the UE offers service 1A2B3C
      And remote UE A gets a link for service 1A2B3C, identified by its PRUK ID
      And remote UE A gets an IP address
      And remote UE B gets a link for the emergency service, identified by its PEI only
      And remote UE B gets an IP address
      When remote UE B sends the datagram "sos: 52.52 N, 13.40 E"
      Then the UE sends an uplink packet with:
        | session | emergency |
      When the network sends the datagram "help is on its way"
      Then the UE sends a PC5 datagram to remote UE B with:
        | destination | the remote UE's address |
        | payload     | "help is on its way"    |
      And the UE sends no PC5 datagram to remote UE A

    @ics:user_plane_security|control_plane_security
    Scenario: [6] Another remote UE gets an ordinary link during the call
      Given the UE offers the emergency service
      And the UE offers service 1A2B3C
      And remote UE B gets a link for the emergency service, identified by its PEI only
      And remote UE B gets an IP address
      And remote UE A gets a link for service 1A2B3C, identified by its PRUK ID
      And remote UE A gets an IP address
      When remote UE B sends the datagram "sos: 52.52 N, 13.40 E"
      Then the UE sends an uplink packet with:
        | session | emergency |
      When the network sends the datagram "help is on its way"
      Then the UE sends a PC5 datagram to remote UE B with:
        | destination | the remote UE's address |
        | payload     | "help is on its way"    |
      And the UE sends no PC5 datagram to remote UE A

    Scenario Outline: [<case>] <transport> over <version>, from no payload to the largest
      Given the session type is <version>
      And the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PEI only
      And remote UE A gets an <version> address
      When remote UE A sends 24 <transport> packets of 28 to 1500 octets
      And the network sends remote UE A 24 <transport> packets of 28 to 1500 octets
      And remote UE A sends 1 <transport> packet of 1280 octets
      And the network sends remote UE A 1 <transport> packet of 1280 octets
      Then the UE passes on every packet unchanged

      @ics:ipv4
      Examples:
        | case | version | transport |
        | 7    | IPv4    | UDP       |
        | 8    | IPv4    | TCP       |
        | 9    | IPv4    | echo      |

      @ics:ipv6
      Examples:
        | case | version | transport |
        | 10   | IPv6    | UDP       |
        | 11   | IPv6    | TCP       |
        | 12   | IPv6    | echo      |

    Scenario Outline: [<case>] <transport> over <version>, from port <own> to port <server>
      Given the session type is <version>
      And the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PEI only
      And remote UE A gets an <version> address
      When remote UE A sends 2 <transport> packets, server port <server>, own port <own>
      And the network sends remote UE A 2 <transport> packets, server port <server>, own port <own>
      Then the UE passes on every packet unchanged

      @ics:ipv4
      Examples:
        | case | version | transport | own   | server |
        | 13   | IPv4    | UDP       | 1     | 65535  |
        | 14   | IPv4    | UDP       | 65535 | 1      |
        | 15   | IPv4    | UDP       | 5060  | 5060   |
        | 16   | IPv4    | UDP       | 32768 | 53     |
        | 17   | IPv4    | UDP       | 500   | 4500   |
        | 18   | IPv4    | TCP       | 65535 | 443    |
        | 19   | IPv4    | TCP       | 1     | 65535  |
        | 20   | IPv4    | TCP       | 1023  | 21     |

      @ics:ipv6
      Examples:
        | case | version | transport | own   | server |
        | 21   | IPv6    | UDP       | 1     | 65535  |
        | 22   | IPv6    | UDP       | 65535 | 53     |
        | 23   | IPv6    | TCP       | 65535 | 1      |

    Scenario Outline: [<case>] Payloads of <contents>, over <version>
      Given the session type is <version>
      And the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PEI only
      And remote UE A gets an <version> address
      When remote UE A sends 4 UDP packets of 200 to 203 octets, holding <contents>
      And the network sends remote UE A 4 UDP packets of 200 to 203 octets, holding <contents>
      And remote UE A sends 2 TCP packets of 200 to 201 octets, holding <contents>
      And the network sends remote UE A 2 TCP packets of 200 to 201 octets, holding <contents>
      Then the UE passes on every packet unchanged

      @ics:ipv4
      Examples:
        | case | version | contents            |
        | 24   | IPv4    | zeros               |
        | 25   | IPv4    | ones                |
        | 26   | IPv4    | their own addresses |
        | 27   | IPv4    | a SIP INVITE        |

      @ics:ipv6
      Examples:
        | case | version | contents            |
        | 28   | IPv6    | their own addresses |
        | 29   | IPv6    | a SIP INVITE        |

    Scenario Outline: [<case>] A stream of RTP over <version>
      Given the session type is <version>
      And the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PEI only
      And remote UE A gets an <version> address
      When remote UE A sends 300 UDP packets of 100 octets, server port 49170, holding RTP
      And the network sends remote UE A 300 UDP packets of 100 octets, server port 49170, holding RTP
      Then the UE passes on every packet unchanged

      @ics:ipv4
      Examples:
        | case | version |
        | 30   | IPv4    |

      @ics:ipv6
      Examples:
        | case | version |
        | 31   | IPv6    |

    Scenario: [32] A transfer by TCP that is longer than its window
      Given the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PEI only
      And remote UE A gets an IP address
      When remote UE A sends 60 TCP packets of 1280 octets, server port 443
      And the network sends remote UE A 60 TCP packets of 1280 octets, server port 443
      Then the UE passes on every packet unchanged

    Scenario: [33] Many flows at once
      Given the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PEI only
      And remote UE A gets an IP address
      When remote UE A sends 100 UDP packets, own port 40000, in 100 flows
      And the network sends remote UE A 100 UDP packets, own port 40000, in 100 flows
      Then the UE passes on every packet unchanged

    Scenario: [34] A call with a minute of silence
      Given the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PEI only
      And remote UE A gets an IP address
      When remote UE A sends 2 UDP packets
      And the network sends remote UE A 2 UDP packets
      Then the UE passes on every packet unchanged
      When 60 seconds pass
      And the network sends remote UE A 2 UDP packets
      And remote UE A sends 2 UDP packets
      Then the UE passes on every packet unchanged

    Scenario: [35] A call past the wrap of the PDCP sequence number
      Given the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PEI only
      And remote UE A gets an IP address
      When remote UE A sends 4200 UDP packets of 72 octets, holding RTP
      And the network sends remote UE A 4200 UDP packets of 72 octets, holding RTP
      Then the UE passes on every packet unchanged

    @ics:user_plane_security|control_plane_security
    Scenario Outline: [<case>] Two remote UEs use the same ports, over <version>
      Given the session type is <version>
      And the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PEI only
      And the UE offers service 1A2B3C
      And remote UE A gets an <version> address
      And remote UE B gets a link for service 1A2B3C, identified by its PRUK ID
      And remote UE B gets an <version> address
      When remote UE A sends 2 <transport> packets
      And remote UE B sends 2 <transport> packets
      And the network sends remote UE A 2 <transport> packets
      And the network sends remote UE B 2 <transport> packets
      Then the UE passes on every packet unchanged

      @ics:ipv4
      Examples:
        | case | version | transport |
        | 36   | IPv4    | UDP       |
        | 37   | IPv4    | TCP       |
        | 38   | IPv4    | echo      |

      @ics:ipv6
      Examples:
        | case | version | transport |
        | 39   | IPv6    | UDP       |

    Scenario: [40] A second call, after the first remote UE has left
      Given the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PEI only
      And remote UE A gets an IP address
      And the network sends remote UE A a UDP packet
      And the UE passes on every packet unchanged
      And remote UE A leaves
      And the UE sends a release accept
      And remote UE B gets a link for the emergency service, identified by its PEI only
      And remote UE B gets an IP address
      When remote UE B sends 2 UDP packets
      And the network sends remote UE B 2 UDP packets
      Then the UE passes on every packet unchanged

    @ics:warning_relay
    Scenario: [41] A warning is broadcast during the call
      Given the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PEI only
      And remote UE A gets an IP address
      And the cell broadcasts warning A
      And the UE broadcasts warning A
      When remote UE A sends the datagram "still here"
      Then the UE sends an uplink packet with:
        | payload | "still here" |
      When the network sends the datagram "stay on the line"
      Then the UE sends a PC5 datagram to remote UE A with:
        | payload | "stay on the line" |

    @ics:user_plane_security|control_plane_security
    Scenario: [42] Another remote UE leaves during the call
      Given the UE offers service 1A2B3C
      And the UE offers the emergency service
      And remote UE B gets a link for service 1A2B3C, identified by its PRUK ID
      And remote UE A gets a link for the emergency service, identified by its PEI only
      And remote UE A gets an IP address
      When remote UE B leaves
      And the response time passes
      And remote UE A sends the datagram "still here"
      Then the UE sends an uplink packet with:
        | payload | "still here" |
      When the network sends the datagram "stay on the line"
      Then the UE sends a PC5 datagram to remote UE A with:
        | payload | "stay on the line" |

    @ics:ipv4 @ics:user_plane_security|control_plane_security
    Scenario Outline: [<case>] Two remote UEs of one service use the same <transport> ports
      Given the session type is IPv4
      And the UE offers service 1A2B3C
      And remote UE A gets a link for service 1A2B3C, identified by its PRUK ID
      And remote UE A gets an IPv4 address
      And remote UE B gets a link for service 1A2B3C, identified by its PRUK ID
      And remote UE B gets an IPv4 address
      When remote UE A sends 2 <transport> packets
      And remote UE B sends 2 <transport> packets
      And the network sends remote UE A 2 <transport> packets
      And the network sends remote UE B 2 <transport> packets
      Then the UE passes on every packet unchanged

      Examples:
        | case | transport |
        | 43   | UDP       |
        | 44   | TCP       |

    Scenario: [45] A packet for a remote UE that has left
      Given the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PEI only
      And remote UE A gets an IP address
      And remote UE A sends the datagram "sos"
      And the UE sends an uplink packet
      And remote UE A leaves
      And the UE sends a release accept
      And the response time passes
      When the network sends the datagram "too late"
      Then the UE sends no PC5 datagram to remote UE A
      But the UE offers the emergency service
      And remote UE B gets a link for the emergency service, identified by its PEI only

    @only:rel18 @links:2 @ics:disconnection_report @ics:user_plane_security|control_plane_security
    Scenario: [46] More remote UEs come and go during the call than an octet can number
      Given the UE offers service 1A2B3C
      And the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PEI only
      And remote UE A gets an IP address
      And a new remote UE gets a link for service 1A2B3C, identified by its PRUK ID
      And that remote UE leaves
      And the UE sends a release accept
      And 100 milliseconds pass
      And the last 4 steps are repeated 257 times
      When remote UE A sends 2 UDP packets
      And the network sends remote UE A 2 UDP packets
      Then the UE passes on every packet unchanged
