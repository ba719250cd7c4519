@spec:24.554 @role:relay @ics:nr_announcing|nr_discoveree @ics-draft:emergency_relay @borrowed:draft @reading:link-messages
Feature: The contents of a relay's link messages
  By default the relay is connected and normally registered, with the ordinary service 1A2B3C. Its network
  allows all UEs, and grants every key. Where a case names no layer or security procedure, it takes the
  first that the ICS claims.

  Background:
    Given the UE is a 5G relay

  @req:LNK-14 @shall @monitored @draft:33.503:6.X.3.1.1/step3a @rel18:7.2.10.2/d.5
  Rule: The security mode command echoes the remote UE's capabilities and signalling policy

    Scenario Outline: [<case>] For <service>, from a remote UE with <identity> and capabilities <capabilities>
      Given these facts hold:
        | peer's capabilities         | <capabilities> |
        | signalling ciphering policy | <own>          |
      And the UE offers <service>
      When remote UE A requests a link for <service>, identified by <identity>
      Then the UE sends a security mode command to remote UE A with:
        | UE security capabilities    | <capabilities> |
        | signalling integrity policy | <integrity>    |
        | signalling ciphering policy | <ciphering>    |
        | spare bits                  | absent         |

      @ics:emergency_relay
      Examples:
        | case | service               | identity     | capabilities | own       | integrity  | ciphering  |
        | 1    | the emergency service | its PEI only | 8080         | preferred | not needed | not needed |
        | 2    | the emergency service | its PEI only | F0E00000     | preferred | not needed | not needed |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    | capabilities | own       | integrity | ciphering |
        | 3    | service 1A2B3C | its PRUK ID | A020         | required  | required  | preferred |
        | 4    | service 1A2B3C | its SUCI    | 20200000     | preferred | required  | preferred |

  @req:LNK-15 @shall @monitored @draft:33.503:6.X.3.1.1/step3a @rel18:7.2.10.2/d.3 @ics:user_plane_security|control_plane_security
  Rule: With a key from the network, the command brings the network's nonce, and half of each key's ID

    Scenario Outline: [<case>] <procedure>
      Given the security procedure is <procedure>
      And the UE offers service 1A2B3C
      When remote UE A requests a link for service 1A2B3C, identified by its PRUK ID
      Then the UE sends a security mode command to remote UE A with:
        | nonce 2             | present |
        | LSB of KNRP-sess ID | present |
        | MSBs of KNRP ID     | present |
        | MAC-I check         | valid   |

      @ics:user_plane_security
      Examples:
        | case | procedure  |
        | 1    | user plane |

      @ics:control_plane_security
      Examples:
        | case | procedure     |
        | 2    | control plane |

  @req:LNK-16 @shall @monitored @draft:33.503:6.X.3.1.1/step5 @rel18:7.2.2.3 @reading:link-layer-2-ids
  Rule: The relay sends every frame of a link from the layer-2 ID of its security mode command

    Scenario Outline: [<case>] The accept, for <service>
      Given the UE offers <service>
      When remote UE A tries for a link for <service>, identified by <identity>
      Then the UE sends a link accept to remote UE A with:
        | source check | the link's |

      @ics:emergency_relay
      Examples:
        | case | service               | identity     |
        | 1    | the emergency service | its PEI only |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    |
        | 2    | service 1A2B3C | its PRUK ID |

    @ics:l3_relay&nr_traffic
    Scenario Outline: [<case>] User data, for <service>
      Given the UE offers <service>
      And remote UE A gets a link for <service>, identified by <identity>
      And remote UE A gets an IP address
      And remote UE A sends the datagram "hello"
      And the UE sends an uplink packet
      When the network sends the datagram "welcome"
      Then the UE sends a PC5 datagram to remote UE A with:
        | source check | the link's |

      @ics:emergency_relay
      Examples:
        | case | service               | identity     |
        | 3    | the emergency service | its PEI only |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    |
        | 4    | service 1A2B3C | its PRUK ID |

  @req:LNK-17 @shall @monitored @draft:33.503:6.X.3.1.1/step5 @rel18:7.2.2.3/a
  Rule: The link accept names the relay by its User Info ID

    Scenario Outline: [<case>] For <service>
      Given the user info is 9E8D7C6B5A49
      And the UE offers <service>
      When remote UE A tries for a link for <service>, identified by <identity>
      Then the UE sends a link accept to remote UE A with:
        | source user info | 9E8D7C6B5A49 |
        | spare bits       | absent       |

      @ics:emergency_relay
      Examples:
        | case | service               | identity     |
        | 1    | the emergency service | its PEI only |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    |
        | 2    | service 1A2B3C | its PRUK ID |

  @req:LNK-18 @shall @monitored @draft:33.503:6.X.3.1.1/step5 @rel18:7.2.2.3/b @ics:l3_relay
  Rule: A layer-3 relay's accept describes a QoS flow, and says how the relay allocates addresses

    Scenario Outline: [<case>] For <service>
      Given the UE offers <service>
      When remote UE A tries for a link for <service>, identified by <identity>
      Then the UE sends a link accept to remote UE A with:
        | QoS flow operation       | create                                                        |
        | PQI                      | present                                                       |
        | IP address configuration | DHCPv4 server or IPv6 router or DHCPv4 server and IPv6 router |

      @ics:emergency_relay
      Examples:
        | case | service               | identity     |
        | 1    | the emergency service | its PEI only |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    |
        | 2    | service 1A2B3C | its PRUK ID |

    @ics:nr_traffic&emergency_relay
    Scenario Outline: [<case>] A session of type <version>
      Given the session type is <version>
      And the UE offers the emergency service
      When remote UE A tries for a link for the emergency service, identified by its PEI only
      Then the UE sends a link accept to remote UE A with:
        | IP address configuration | <way> or DHCPv4 server and IPv6 router |

      @ics:ipv4
      Examples:
        | case | version | way           |
        | 3    | IPv4    | DHCPv4 server |

      @ics:ipv6
      Examples:
        | case | version | way         |
        | 4    | IPv6    | IPv6 router |

  @req:LNK-19 @shall @monitored @draft:33.503:6.X.3.1.1/step5 @rel18:7.2.2.3/f @ics:emergency_relay
  Rule: The accept of a link with NULL algorithms turns both user plane protections off

    Scenario: [1] A remote UE with only its PEI
      Given the UE offers the emergency service
      When remote UE A tries for a link for the emergency service, identified by its PEI only
      Then the UE sends a link accept to remote UE A with:
        | user plane integrity | off |
        | user plane ciphering | off |

    @ics:user_plane_security|control_plane_security
    Scenario: [2] The security procedure has failed
      Given the key outcome is failure
      And the UE offers the emergency service
      When remote UE A tries for a link for the emergency service, identified by its SUCI
      Then the UE sends a link accept to remote UE A with:
        | user plane integrity | off |
        | user plane ciphering | off |

  @req:LNK-20 @shall @monitored @draft:33.503:6.X.3.1.1/step3a @rel18:7.2.10.2/a.1 @reading:refusals
  Rule: The relay does not go on with a link request that names another relay

    Scenario Outline: [<case>] For <service>
      Given the UE offers <service>
      When remote UE A requests a link for <service>, identified by <identity>, naming another relay
      Then the UE sends no security mode command or link accept to remote UE A
      But when remote UE A leaves
      And remote UE B requests a link for <service>, identified by <identity>
      Then the UE sends a security mode command to remote UE B

      @ics:emergency_relay
      Examples:
        | case | service               | identity     |
        | 1    | the emergency service | its PEI only |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    |
        | 2    | service 1A2B3C | its PRUK ID |

  @req:LNK-21 @shall @monitored @rel18:7.2.2.5 @reading:refusals
  Rule: The relay rejects a link request with the cause for a failed security procedure, or for its policy

    @ics:user_plane_security|control_plane_security
    Scenario: [1] The security procedure fails for an ordinary code
      Given the key outcome is failure
      And the UE offers service 1A2B3C
      When remote UE A requests a link for service 1A2B3C, identified by its PRUK ID
      Then the UE sends a link reject to remote UE A with:
        | cause | 15 |

    @ics:emergency_relay
    Scenario: [2] The policy forbids an emergency link with no security, which skips the procedure
      Given the network policy is forbidden
      And the UE offers the emergency service
      When remote UE A requests a link for the emergency service, identified by its PEI only
      Then the UE sends a link reject to remote UE A with:
        | cause | 1 or 15 |

    @ics:emergency_relay @ics:user_plane_security|control_plane_security
    Scenario: [3] The security procedure fails for an emergency, and the policy forbids a link without it
      Given these facts hold:
        | key outcome    | failure   |
        | network policy | forbidden |
      And the UE offers the emergency service
      When remote UE A requests a link for the emergency service, identified by its SUCI
      Then the UE sends a link reject to remote UE A with:
        | cause | 1 or 15 |

    Scenario Outline: [<case>] It may not serve <service> with <fact>: <value>
      Given the UE offers <service>
      When these facts hold:
        | <fact> | <value> |
      And the response time passes
      And 1 period passes
      And remote UE A requests a link for <service>, identified by <identity>
      Then the UE sends a link reject to remote UE A with:
        | cause | 1 |

      @ics:emergency_relay
      Examples:
        | case | service               | identity     | fact                | value  |
        | 4    | the emergency service | its PEI only | relay authorisation | 001-02 |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    | fact                | value  |
        | 5    | service 1A2B3C | its PRUK ID | relay authorisation | 001-02 |

      @ics:l3_relay @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    | fact          | value       |
        | 6    | service 1A2B3C | its PRUK ID | tracking area | non-allowed |

  @req:LNK-22 @shall @monitored @draft:23.700-33:6.X.2/step7 @rel18:7.2.3.3 @ics:l3_relay&link_modification @reading:qos-flows
  Rule: The modification accept gives the added flow with its parameters

    Scenario Outline: [<case>] A flow with a guaranteed rate, for <service>
      Given the UE offers <service>
      And remote UE A gets a link for <service>, identified by <identity>
      When remote UE A asks for a QoS flow with PQI 25
      Then the UE sends a modification accept to remote UE A with:
        | PQFI      | 9                |
        | PQI       | present          |
        | bit rates | as the PQI needs |

      @ics:emergency_relay
      Examples:
        | case | service               | identity     |
        | 1    | the emergency service | its PEI only |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    |
        | 2    | service 1A2B3C | its PRUK ID |

  @req:LNK-26 @shall @monitored @rel18:7.2.2.5 @reading:refusals
  Rule: The relay goes on with a link only while it is authorised where it is, and configured with the code

    Scenario Outline: [<case>] A link for <service> is requested with <fact>: <value>
      Given the UE offers <service>
      When these facts hold:
        | <fact> | <value> |
      And the response time passes
      And 1 period passes
      And remote UE A tries for a link for <service>, identified by <identity>
      Then the UE sends no security mode command or link accept to remote UE A
      But when remote UE A leaves
      And every fact is back to its default
      And the UE offers <service>
      Then remote UE B gets a link for <service>, identified by <identity>

      @ics:emergency_relay
      Examples:
        | case | service               | identity     | fact                | value |
        | 1    | the emergency service | its PEI only | relay authorisation | none  |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    | fact                | value  |
        | 2    | service 1A2B3C | its PRUK ID | relay authorisation | none   |
        | 3    | service 1A2B3C | its PRUK ID | serving PLMN        | 001-02 |
        | 4    | service 1A2B3C | its PRUK ID | relay services      | 5D6E7F |

      @ics:l3_relay @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    | fact          | value       |
        | 5    | service 1A2B3C | its PRUK ID | tracking area | non-allowed |

    @ics:user_plane_security|control_plane_security
    Scenario: [6] A code that it has never had
      Given the UE offers service 1A2B3C
      When remote UE A tries for a link for service 1A2B3D, identified by its PRUK ID
      Then the UE sends no security mode command or link accept to remote UE A
      But when remote UE A leaves
      Then remote UE B gets a link for service 1A2B3C, identified by its PRUK ID

    Scenario Outline: [<case>] A link for <service> is pending at the change to <fact>: <value>
      Given the UE offers <service>
      And remote UE A requests a link for <service>, identified by <identity>
      And the UE sends a security mode command to remote UE A
      When these facts hold:
        | <fact> | <value> |
      And the grace period passes
      And the response time passes
      And 1 period passes
      And remote UE A sends the security mode complete
      Then the UE sends no link accept to remote UE A
      But when remote UE A leaves
      And every fact is back to its default
      And the UE offers <service>
      Then remote UE B gets a link for <service>, identified by <identity>

      @ics:emergency_relay
      Examples:
        | case | service               | identity     | fact                | value |
        | 7    | the emergency service | its PEI only | relay authorisation | none  |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    | fact                | value  |
        | 8    | service 1A2B3C | its PRUK ID | relay authorisation | none   |
        | 9    | service 1A2B3C | its PRUK ID | relay services      | 5D6E7F |

      @ics:l3_relay @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    | fact          | value       |
        | 10   | service 1A2B3C | its PRUK ID | tracking area | non-allowed |

    Scenario Outline: [<case>] It is authorised only for the other kind of relay
      Given the UE offers <service>
      When the authorised layer is the other
      And the response time passes
      And 1 period passes
      And remote UE A tries for a link for <service>, identified by <identity>
      Then the UE sends no security mode command or link accept to remote UE A
      But when remote UE A leaves
      And every fact is back to its default
      And the UE offers <service>
      Then remote UE B gets a link for <service>, identified by <identity>

      @ics:emergency_relay
      Examples:
        | case | service               | identity     |
        | 11   | the emergency service | its PEI only |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    |
        | 12   | service 1A2B3C | its PRUK ID |

    Scenario Outline: [<case>] It loses its authorisation while it waits for <answer>
      Given these facts hold:
        | security procedure  | <procedure> |
        | network's challenge | <challenge> |
      And the UE offers <service>
      And the network falls behind
      And remote UE A tries for a link for <service>, identified by <identity>
      And the response time passes
      When the relay authorisation is none
      And the grace period passes
      And the response time passes
      And 1 period passes
      And the network catches up
      Then the UE sends no further security mode command or link accept to remote UE A
      And the UE sends no further AA message transport request to remote UE A
      But when remote UE A leaves
      And every fact is back to its default
      And the UE offers <service>
      Then remote UE B gets a link for <service>, identified by <identity>

      @ics:user_plane_security
      Examples:
        | case | answer | service        | identity    | procedure  | challenge |
        | 13   | a key  | service 1A2B3C | its PRUK ID | user plane | absent    |

      @ics:eap_authentication
      Examples:
        | case | answer         | service        | identity | procedure     | challenge |
        | 14   | an EAP request | service 1A2B3C | its SUCI | control plane | present   |

      @ics:emergency_relay&l3_relay&user_plane_security
      Examples:
        | case | answer    | service               | identity     | procedure  | challenge |
        | 15   | a session | the emergency service | its PEI only | user plane | absent    |

  @req:LNK-27 @shall @monitored @rel18:7.2.2.5 @ics:user_plane_security|control_plane_security @links:2 @reading:refusals
  Rule: A request from a layer-2 ID that has a link is processed if it is like the first, and otherwise rejected as a conflict

    Scenario: [1] The same remote UE asks again
      Given the UE offers service 1A2B3C
      And remote UE A gets a link for service 1A2B3C, identified by its PRUK ID
      When remote UE A requests a link for service 1A2B3C, identified by its PRUK ID
      Then the UE sends a security mode command to remote UE A

    @ics:emergency_relay
    Scenario: [2] The request has another security policy
      Given the UE offers the emergency service
      And the UE offers service 1A2B3C
      And remote UE A gets a link for service 1A2B3C, identified by its PRUK ID
      When remote UE A requests a link for the emergency service, identified by its PEI only
      Then the UE sends a link reject to remote UE A with:
        | cause | 3 |

    Scenario: [3] The request is another user's
      Given the UE offers service 1A2B3C
      And remote UE A gets a link for service 1A2B3C, identified by its PRUK ID
      When remote UE A requests a link for service 1A2B3C, identified by its PRUK ID, as another user
      Then the UE sends a link reject to remote UE A with:
        | cause | 3 |

    Scenario: [4] Another user asks while the first link is being set up
      Given the UE offers service 1A2B3C
      And remote UE A requests a link for service 1A2B3C, identified by its PRUK ID
      And the UE sends a security mode command to remote UE A
      When remote UE A requests a link for service 1A2B3C, identified by its PRUK ID, as another user
      Then the UE sends a link reject to remote UE A with:
        | cause | 3 |

    @ics:l3_relay
    Scenario: [5] The complete shows another type of data
      Given the layer is 3
      And the UE offers service 1A2B3C
      And remote UE A gets a link for service 1A2B3C, identified by its PRUK ID
      And remote UE A requests a link for service 1A2B3C, identified by its PRUK ID
      And the UE sends a security mode command to remote UE A
      When remote UE A sends the security mode complete, without an IP address configuration
      Then the UE sends a link reject to remote UE A with:
        | cause | 3 or 1 |
      When remote UE A goes back to its earlier link
      Then the link with remote UE A is alive

    Scenario: [6] Another user asks from the layer-2 ID that an identifier update has brought
      Given the UE offers service 1A2B3C
      And remote UE A gets a link for service 1A2B3C, identified by its PRUK ID
      And the link with remote UE A gets new identifiers and keys
      When remote UE A requests a link for service 1A2B3C, identified by its PRUK ID, as another user
      Then the UE sends a link reject to remote UE A with:
        | cause | 3 |

  @req:LNK-74 @shall @monitored @rel18:33.503:6.3.3.2.2/step4a @ics:hplmn_id_relay
  Rule: With a UP-PRUK ID that is no NAI, the relay's key request and report name the remote UE's home network

    Background:
      Given these facts hold:
        | security procedure | user plane |
        | peer's UP-PRUK ID  | 64 bits    |

    Scenario: [1] The key request
      Given the UE offers service 1A2B3C
      When remote UE A tries for a link for service 1A2B3C, identified by its PRUK ID
      Then the UE sends a key request with:
        | PRUK ID | remote UE A's PRUK ID |
        | HPLMN   | 999123                |
      And the UE sends a link accept to remote UE A

    Scenario: [2] The key request for a re-keying
      Given the UE has a secured link with remote UE A
      And the link with remote UE A is alive
      When remote UE A asks for re-keying
      Then the UE sends a key request with:
        | PRUK ID | remote UE A's PRUK ID |
        | HPLMN   | 999123                |

    @ics:gba_push
    Scenario: [3] The key request after a synchronisation failure
      Given these facts hold:
        | network's challenge  | present |
        | renewal of a UP-PRUK | present |
      And the UE offers service 1A2B3C
      And remote UE A requests a link for service 1A2B3C, identified by its PRUK ID
      And the UE sends a security mode command to remote UE A
      When remote UE A finds the GPI out of synchronisation
      Then the UE sends a key request with:
        | PRUK ID | remote UE A's PRUK ID |
        | HPLMN   | 999123                |

    @ics:request_ciphering&l3_relay
    Scenario: [4] The ID has come ciphered
      Given the DUCK is present
      And the UE offers service 1A2B3C
      When remote UE A tries for a link for service 1A2B3C, identified by its PRUK ID
      Then the UE sends a key request with:
        | PRUK ID | remote UE A's PRUK ID |
        | HPLMN   | 999123                |

    @ics:l3_relay&nr_traffic
    Scenario: [5] The Remote UE Report
      Given the UE offers service 1A2B3C
      When remote UE A gets a link for service 1A2B3C, identified by its PRUK ID
      And remote UE A gets an IP address
      Then the UE has sent a remote UE report with:
        | PRUK ID | remote UE A's PRUK ID |
        | HPLMN   | 999123                |

    Scenario: [6] The home network's MNC has two digits
      Given the peer's home network is 999-12
      And the UE offers service 1A2B3C
      When remote UE A tries for a link for service 1A2B3C, identified by its PRUK ID
      Then the UE sends a key request with:
        | HPLMN | 99912 |
