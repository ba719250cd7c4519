@spec:33.503 @draft:6.X.3.1.1/step6 @rel18:6.3.6.3.1.1/step6 @role:any
Feature: Protection of user data on an emergency link

  @req:SEC-40 @procedure @monitored @ics:nr_traffic @reading:null-links
  Rule: With user plane integrity off, user data has no MAC-I

    @ics:emergency_relay&l3_relay
    Scenario: [1] The relay, on a link with NULL algorithms
      Given the UE is a 5G relay
      And the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PEI only
      When remote UE A gets an IP address
      And remote UE A sends the datagram "sos: 52.52 N, 13.40 E"
      Then the UE sends an uplink packet
      When the network sends the datagram "help is on its way"
      Then the UE sends a PC5 datagram to remote UE A with:
        | MAC-I check | absent |

    @ics:emergency_remote&l3_remote
    Scenario: [2] The remote UE, on a link with NULL algorithms
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for the emergency service
      When the UE gets a link to relay A for the emergency service, with the NULL algorithms
      Then the UE gets an IP address from relay A
      When the upper layer sends the datagram "sos: 52.52 N, 13.40 E"
      Then the UE sends a PC5 datagram to relay A with:
        | MAC-I check | absent |
      When relay A sends the datagram "help is on its way"
      Then the UE gives an application datagram

    @ics:emergency_relay&l3_relay @ics:user_plane_security|control_plane_security
    Scenario: [3] The relay, on a secured link whose user plane is only ciphered
      Given the UE is a 5G relay
      And the user plane policy is ciphering only
      And the peer's user plane policy is ciphering only
      And the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PRUK ID
      When remote UE A gets an IP address
      And remote UE A sends the datagram "sos: 52.52 N, 13.40 E"
      Then the UE sends an uplink packet
      When the network sends the datagram "help is on its way"
      Then the UE sends a PC5 datagram to remote UE A with:
        | MAC-I check | absent |
        | ciphered    | yes    |

    @ics:emergency_remote&l3_remote @ics:user_plane_security|control_plane_security
    Scenario: [4] The remote UE, on a secured link whose user plane is only ciphered
      Given the UE is a 5G remote UE
      And the user plane policy is ciphering only
      And the peer's user plane policy is ciphering only
      And the UE has discovered relay A for the emergency service
      When the UE gets a link to relay A for the emergency service, with 128-NIA2 and 128-NEA2
      Then the UE gets an IP address from relay A
      When the upper layer sends the datagram "sos: 52.52 N, 13.40 E"
      Then the UE sends a PC5 datagram to relay A with:
        | MAC-I check | absent |
        | ciphered    | yes    |
      When relay A sends the datagram "help is on its way"
      Then the UE gives an application datagram

  @req:SEC-41 @procedure @monitored @ics:nr_traffic @reading:null-links
  Rule: On a link with NULL algorithms, user data goes in clear

    @ics:emergency_relay&l3_relay
    Scenario: [1] The relay
      Given the UE is a 5G relay
      And the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PEI only
      When remote UE A gets an IP address
      And remote UE A sends the datagram "sos: 52.52 N, 13.40 E"
      Then the UE sends an uplink packet
      When the network sends the datagram "help is on its way"
      Then the UE sends a PC5 datagram to remote UE A with:
        | payload      | "help is on its way" |
        | KNRP-sess ID | 0000                 |

    @ics:emergency_remote&l3_remote
    Scenario: [2] The remote UE
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for the emergency service
      When the UE gets a link to relay A for the emergency service, with the NULL algorithms
      Then the UE gets an IP address from relay A
      When the upper layer sends the datagram "sos: 52.52 N, 13.40 E"
      Then the UE sends a PC5 datagram to relay A with:
        | payload      | "sos: 52.52 N, 13.40 E" |
        | KNRP-sess ID | 0000                    |
      When relay A sends the datagram "help is on its way"
      Then the UE gives an application datagram

  @req:SEC-42 @procedure @monitored @draft:6.X.2.1 @rel18:6.3.6.2 @ics:nr_traffic @ics:user_plane_security|control_plane_security @reading:user-plane-policy @reading:traffic
  Rule: Where the link is secured and user plane protection is on, user data is protected and checked

    @ics:emergency_relay&l3_relay
    Scenario: [1] The relay protects what it sends
      Given the UE is a 5G relay
      And the user plane policy is required
      And the peer's user plane policy is required
      And the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PRUK ID
      And remote UE A gets an IP address
      When remote UE A sends the datagram "sos: 52.52 N, 13.40 E"
      Then the UE sends an uplink packet
      When the network sends the datagram "help is on its way"
      Then the UE sends a PC5 datagram to remote UE A with:
        | MAC-I check | valid |
        | ciphered    | yes   |

    @ics:emergency_remote&l3_remote
    Scenario: [2] The remote UE protects what it sends
      Given the UE is a 5G remote UE
      And the user plane policy is required
      And the peer's user plane policy is required
      And the UE has discovered relay A for the emergency service
      And the UE gets a link to relay A for the emergency service, with 128-NIA2 and 128-NEA2
      And the UE gets an IP address from relay A
      When the upper layer sends the datagram "sos: 52.52 N, 13.40 E"
      Then the UE sends a PC5 datagram to relay A with:
        | MAC-I check | valid |
        | ciphered    | yes   |
      When relay A sends the datagram "help is on its way"
      Then the UE gives an application datagram

    @ics:emergency_relay&l3_relay @group:invalid
    Scenario Outline: [<case>] The relay drops data <how>
      Given the UE is a 5G relay
      And the user plane policy is required
      And the peer's user plane policy is required
      And the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PRUK ID
      And remote UE A gets an IP address
      When remote UE A sends the datagram "forged", <how>
      Then the UE sends no uplink packet
      But when remote UE A sends the datagram "sos: 52.52 N, 13.40 E"
      Then the UE sends an uplink packet

      Examples:
        | case | how                |
        | 3    | with a wrong MAC-I |
        | 4    | with no protection |

    @ics:emergency_remote&l3_remote @group:invalid
    Scenario Outline: [<case>] The remote UE drops data <how>
      Given the UE is a 5G remote UE
      And the user plane policy is required
      And the peer's user plane policy is required
      And the UE has discovered relay A for the emergency service
      And the UE gets a link to relay A for the emergency service, with 128-NIA2 and 128-NEA2
      And the UE gets an IP address from relay A
      And the upper layer sends the datagram "sos: 52.52 N, 13.40 E"
      And the UE sends a PC5 datagram to relay A
      When relay A sends the datagram "forged", <how>
      Then the UE gives no application datagram
      But when relay A sends the datagram "help is on its way"
      Then the UE gives an application datagram

      Examples:
        | case | how                |
        | 5    | with a wrong MAC-I |
        | 6    | with no protection |

    @ics:emergency_relay&l3_relay
    Scenario: [7] The relay goes on past the wrap of the sequence number
      Given the UE is a 5G relay
      And the user plane policy is required
      And the peer's user plane policy is required
      And the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its PRUK ID
      And remote UE A gets an IP address
      When remote UE A sends 4200 UDP packets of 72 octets, holding RTP
      And the network sends remote UE A 4200 UDP packets of 72 octets, holding RTP
      Then the UE passes on every packet unchanged
      And the UE sends no PC5 datagram with:
        | MAC-I check | other than valid |
      And the UE sends no PC5 datagram with:
        | ciphered | no |

    @ics:emergency_remote&l3_remote
    Scenario: [8] The remote UE goes on past the wrap of the sequence number
      Given the UE is a 5G remote UE
      And the user plane policy is required
      And the peer's user plane policy is required
      And the UE has discovered relay A for the emergency service
      And the UE gets a link to relay A for the emergency service, with 128-NIA2 and 128-NEA2
      And the UE gets an IP address from relay A
      When the upper layer sends 4200 UDP packets of 72 octets, holding RTP
      And relay A sends 4200 UDP packets of 72 octets, holding RTP
      Then the UE passes on every packet unchanged
      And the UE sends no PC5 datagram with:
        | MAC-I check | other than valid |
      And the UE sends no PC5 datagram with:
        | ciphered | no |

    @only:rel18 @ics:l3_relay @ics:nr_announcing|nr_discoveree
    Scenario: [9] A relay whose user plane has only integrity protection
      Given the UE is a 5G relay
      And the user plane policy is integrity only
      And the peer's user plane policy is integrity only
      And the UE has a secured link with remote UE A
      When remote UE A gets an IP address
      And remote UE A sends the datagram "hello"
      Then the UE sends an uplink packet
      When the network sends the datagram "welcome"
      Then the UE sends a PC5 datagram to remote UE A with:
        | MAC-I check | valid |
        | ciphered    | no    |

    @only:rel18 @ics:l3_remote @ics:nr_monitoring|nr_discoverer
    Scenario: [10] A remote UE whose user plane has only integrity protection
      Given the UE is a 5G remote UE
      And the user plane policy is integrity only
      And the peer's user plane policy is integrity only
      When the UE has a secured link with relay A
      Then the UE gets an IP address from relay A
      When the upper layer sends the datagram "hello"
      Then the UE sends a PC5 datagram to relay A with:
        | MAC-I check | valid |
        | ciphered    | no    |
      When relay A sends the datagram "welcome"
      Then the UE gives an application datagram

  @req:SEC-43 @shall @rel18:6.3.6.3.1.1/step6 @untested:unobservable
  Rule: Through a layer-2 relay, the user plane is protected as TS 33.501 clause 10 says
    That protection runs end to end between the remote UE and the network, inside Uu PDCP. It takes a Uu
    test system to observe.
