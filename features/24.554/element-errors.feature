@spec:24.554 @role:any @group:invalid @reading:message-errors
Feature: Elements that a UE has to pass over
  The message is taken as if the element were not there. A repeated or misplaced copy has another value than the first.

  @req:ERR-05 @shall @monitored @rel18:9.3.4.1
  Rule: An unknown IE that does not require comprehension is ignored, in each of its three formats

    @ics:nr_announcing|nr_discoveree
    Scenario Outline: [<case>] A link request for <service>
      Given the UE is a 5G relay
      And the UE offers <service>
      When remote UE A requests a link for <service>, identified by <identity>, with unknown IEs
      Then the UE sends a security mode command to remote UE A
      When remote UE A sends the security mode complete, with unknown IEs
      Then the UE sends a link accept to remote UE A

      @ics:emergency_relay
      Examples:
        | case | service               | identity     |
        | 1    | the emergency service | its PEI only |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    |
        | 2    | service 1A2B3C | its PRUK ID |

    @ics:nr_monitoring|nr_discoverer
    Scenario Outline: [<case>] A command and an accept for <service>
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for <service>
      And the upper layer starts a relay link for <service>, through relay A
      And the UE sends a link request to relay A
      When relay A sends a security mode command with <algorithms>, with unknown IEs
      Then the UE sends a security mode complete to relay A
      When relay A accepts the link, with unknown IEs
      Then the link with relay A is alive

      @ics:emergency_remote
      Examples:
        | case | service               | algorithms          |
        | 3    | the emergency service | the NULL algorithms |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | algorithms            |
        | 4    | service 1A2B3C | 128-NIA2 and 128-NEA2 |

    Scenario Outline: [<case>] A <role> gets a keepalive request
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When <peer> sends its next keepalive request, with unknown IEs
      Then the UE sends a keepalive response to <peer> with:
        | keep-alive counter | 1 |

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 5    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 6    | remote UE | relay A |

    @ics:nr_monitoring
    Scenario: [7] A relay announcement
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for service 1A2B3C
      When relay B sends a relay announcement for service 1A2B3C, with unknown IEs
      Then the UE has sent a discovery report with:
        | user info | B21368ACE024 |

    Scenario Outline: [<case>] A <role> is asked for <request>
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When <peer> asks for <request>, with unknown IEs
      Then the UE sends <answer> to <peer>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:link_modification&l3_relay
      Examples:
        | case | role  | peer        | request                | answer                                       |
        | 8    | relay | remote UE A | a QoS flow with PQI 61 | a modification accept or modification reject |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:link_modification&l3_remote
      Examples:
        | case | role      | peer    | request                | answer                                       |
        | 9    | remote UE | relay A | a QoS flow with PQI 61 | a modification accept or modification reject |

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | request              | answer                      |
        | 10   | relay | remote UE A | an identifier update | an identifier update accept |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | request              | answer                      |
        | 11   | remote UE | relay A | an identifier update | an identifier update accept |

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | request   | answer                  |
        | 12   | relay | remote UE A | re-keying | a security mode command |

    Scenario Outline: [<case>] A <role> gets a release request
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When <peer> releases the link with cause 2, with unknown IEs
      Then the UE sends a release accept to <peer>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 13   | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 14   | remote UE | relay A |

    @ics:nr_monitoring|nr_discoverer @ics:emergency_remote
    Scenario: [15] An identity request
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for the emergency service
      And the upper layer starts a relay link for the emergency service, through relay A
      And the UE sends a link request to relay A
      And relay A sends a security mode command with the NULL algorithms
      And the UE sends a security mode complete to relay A
      When relay A asks for the IMEI, with unknown IEs
      Then the UE sends an identity response to relay A

    @ics:nr_announcing|nr_discoveree @ics:emergency_relay
    Scenario: [16] An identity response
      Given the UE is a 5G relay
      And the key outcome is failure
      And the UE offers the emergency service
      And remote UE A stops answering
      And remote UE A tries for a link for the emergency service, identified by its SUCI
      And the UE has sent an identity request to remote UE A
      When remote UE A gives its PEI, with unknown IEs
      Then the UE sends a link accept to remote UE A

    @ics:nr_announcing|nr_discoveree
    Scenario Outline: [<case>] A security mode reject for <service>
      Given the UE is a 5G relay
      And the UE offers <service>
      And remote UE A requests a link for <service>, identified by <identity>
      And the UE sends a security mode command to remote UE A
      When remote UE A rejects the security mode command with cause 111, with unknown IEs
      And remote UE A sends the security mode complete
      Then the UE sends no link accept to remote UE A
      But when remote UE A leaves
      And the UE offers <service>
      Then remote UE B gets a link for <service>, identified by <identity>

      @ics:emergency_relay
      Examples:
        | case | service               | identity     |
        | 17   | the emergency service | its PEI only |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    |
        | 18   | service 1A2B3C | its PRUK ID |

    @ics:nr_monitoring|nr_discoverer
    Scenario Outline: [<case>] A link reject for <service>
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for <service>
      And the upper layer starts a relay link for <service>, through relay A
      And the UE sends a link request to relay A
      When relay A rejects the link with cause 111, with unknown IEs
      Then the UE does not retransmit the link request to relay A under its timer of 8 seconds

      @ics:emergency_remote
      Examples:
        | case | service               |
        | 19   | the emergency service |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        |
        | 20   | service 1A2B3C |

    @ics:nr_monitoring|nr_discoverer
    Scenario Outline: [<case>] A release accept for <service>
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for <service>
      And the UE gets a link to relay A for <service>, with <algorithms>
      And relay A stops answering
      And the upper layer stops a relay link for <service>
      And the UE sends a release request to relay A
      When relay A sends the release accept, with unknown IEs
      Then the UE does not retransmit the release request to relay A under its timer of 5 seconds

      @ics:emergency_remote
      Examples:
        | case | service               | algorithms          |
        | 21   | the emergency service | the NULL algorithms |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | algorithms            |
        | 22   | service 1A2B3C | 128-NIA2 and 128-NEA2 |

    @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:link_modification&l3_remote
    Scenario Outline: [<case>] The relay <answer>
      Given the UE is a 5G remote UE
      And the UE has a link with relay A
      And the link with relay A is alive
      And relay A stops answering
      And the upper layer asks for a QoS flow with PQI 61
      And the UE sends a modification request to relay A
      When relay A <answer>, with unknown IEs
      Then the UE does not retransmit the modification request to relay A under its timer of 5 seconds

      Examples:
        | case | answer                                  |
        | 23   | accepts the modification                |
        | 24   | rejects the modification with cause 111 |

    @ics:nr_discoverer
    Scenario: [25] A relay response
      Given the UE is a 5G remote UE
      And the upper layer starts relay discoverer operation for service 1A2B3C
      And the UE sends a relay solicitation
      When relay A sends a relay response for service 1A2B3C, with unknown IEs
      Then the UE sends a discovery report for service 1A2B3C

    @ics:nr_discoveree
    Scenario: [26] A relay solicitation
      Given the UE is a 5G relay
      And the upper layer starts relay discoveree operation for service 1A2B3C
      And the UE gives a start instruction for relay discoveree operation
      When remote UE A sends a relay solicitation for service 1A2B3C, with unknown IEs
      Then the UE sends a relay response

    @ics:link_refresh
    Scenario Outline: [<case>] A <role> gets an identifier update accept
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      And <peer> stops answering
      And the UE is due for new identifiers
      And the UE sends an identifier update request to <peer>
      When <peer> accepts the identifier update, with unknown IEs
      Then the UE sends an identifier update ack to <peer> with:
        | echoes the accept | yes |

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 27   | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 28   | remote UE | relay A |

    @ics:link_refresh
    Scenario Outline: [<case>] A <role> gets an identifier update reject
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      And <peer> stops answering
      And the UE is due for new identifiers
      And the UE sends an identifier update request to <peer>
      When <peer> rejects the identifier update with cause 111, with unknown IEs
      Then the UE does not retransmit the identifier update request to <peer> under its timer of 2 seconds
      But when <peer> leaves
      Then the UE has a link with <other>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | other       |
        | 29   | relay | remote UE A | remote UE B |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | other   |
        | 30   | remote UE | relay A | relay B |

    Scenario Outline: [<case>] A <role> gets an identifier update ack
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      And <peer> stops answering
      And <peer> asks for an identifier update
      And the UE sends an identifier update accept to <peer>
      When <peer> acknowledges the identifier update, with unknown IEs
      And <peer> answers again
      And the response time passes
      Then the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 31   | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 32   | remote UE | relay A |

    Scenario Outline: [<case>] A <role> gets a keepalive response
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      And <peer> stops answering
      And <peer> states a maximum inactivity period of 20 seconds
      And 20 seconds pass
      And the UE sends a keepalive request or release request to <peer>
      When <peer> sends the keepalive response, with unknown IEs
      Then the UE does not retransmit the keepalive request to <peer> under its timer of 5 seconds
      But when <peer> leaves
      Then the UE has a link with <other>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | other       |
        | 33   | relay | remote UE A | remote UE B |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | other   |
        | 34   | remote UE | relay A | relay B |

    @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security @ics:link_refresh
    Scenario: [35] A rekeying response
      Given the UE is a 5G remote UE
      And the UE has a secured link with relay A
      And the link with relay A is alive
      And relay A stops answering
      And the UE is due for new keys
      And the UE sends a rekeying request to relay A
      And relay A answers the rekeying request with 128-NIA2 and 128-NEA2
      And the UE sends a security mode complete to relay A
      When relay A sends the rekeying response, with unknown IEs
      And relay A answers again
      Then the UE does not retransmit the rekeying request to relay A under its timer of 8 seconds
      And the link with relay A is alive

    @ics:nr_monitoring|nr_discoverer @ics:eap_authentication
    Scenario: [36] An AA message transport request
      Given the UE is a 5G remote UE
      And these facts hold:
        | security procedure | control plane |
        | PRUK               | absent        |
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      When relay A sends an EAP request, with unknown IEs
      Then the UE sends an AA message transport response to relay A with:
        | EAP message | relay A's EAP response |

    @ics:nr_announcing|nr_discoveree @ics:eap_authentication
    Scenario: [37] An AA message transport response
      Given the UE is a 5G relay
      And these facts hold:
        | security procedure  | control plane |
        | network's challenge | present       |
      And the UE offers service 1A2B3C
      And remote UE A stops answering
      And remote UE A tries for a link for service 1A2B3C, identified by its SUCI
      And the UE sends an AA message transport request to remote UE A
      When remote UE A sends its EAP response, with unknown IEs
      Then the UE sends an EAP response with:
        | EAP message | remote UE A's EAP response |

    @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
    Scenario Outline: [<case>] A link request under a <key>
      Given the UE is a 5G relay
      And the <key> is present
      And the UE offers service 1A2B3C
      When remote UE A requests a link for service 1A2B3C, identified by its SUCI, with unknown IEs
      Then the UE sends a security mode command to remote UE A

      @ics:discovery_integrity
      Examples:
        | case | key  |
        | 38   | DUIK |

      @ics:request_ciphering&l3_relay
      Examples:
        | case | key  |
        | 39   | DUCK |

  @req:ERR-06 @shall @monitored @rel18:9.3.4.2
  Rule: An IE that is out of sequence is ignored

    @ics:nr_announcing|nr_discoveree
    Scenario Outline: [<case>] A link request for <service>
      Given the UE is a 5G relay
      And the UE offers <service>
      When remote UE A requests a link for <service>, identified by <identity>, with an IE out of sequence
      Then the UE sends a security mode command to remote UE A
      When remote UE A sends the security mode complete
      Then the UE sends a link accept to remote UE A

      @ics:emergency_relay
      Examples:
        | case | service               | identity     |
        | 1    | the emergency service | its PEI only |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    |
        | 2    | service 1A2B3C | its PRUK ID |

    @ics:nr_monitoring|nr_discoverer
    Scenario Outline: [<case>] A command and an accept for <service>
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for <service>
      And the upper layer starts a relay link for <service>, through relay A
      And the UE sends a link request to relay A
      When relay A sends a security mode command with <algorithms>, with an IE out of sequence
      Then the UE sends a security mode complete to relay A
      When relay A accepts the link
      Then the link with relay A is alive

      @ics:emergency_remote
      Examples:
        | case | service               | algorithms          |
        | 3    | the emergency service | the NULL algorithms |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | algorithms            |
        | 4    | service 1A2B3C | 128-NIA2 and 128-NEA2 |

    @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
    Scenario: [5] A link request whose code is out of sequence has none
      Given the UE is a 5G relay
      And the UE offers service 1A2B3C
      When remote UE A requests a link for service 1A2B3C, identified by its PRUK ID, with its code out of sequence
      Then the UE sends no key request
      But when remote UE A leaves
      And the UE offers service 1A2B3C
      Then remote UE B gets a link for service 1A2B3C, identified by its PRUK ID

  @req:ERR-07 @shall @monitored @rel18:9.3.4.3
  Rule: Of an IE that is repeated, only the first counts

    @ics:nr_announcing|nr_discoveree
    Scenario Outline: [<case>] A link request for <service>
      Given the UE is a 5G relay
      And the UE offers <service>
      When remote UE A requests a link for <service>, identified by <identity>, with each optional IE repeated
      Then the UE sends a security mode command to remote UE A
      When remote UE A sends the security mode complete, with each optional IE repeated
      Then the UE sends a link accept to remote UE A

      @ics:emergency_relay
      Examples:
        | case | service               | identity     |
        | 1    | the emergency service | its PEI only |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    |
        | 2    | service 1A2B3C | its PRUK ID |

    @ics:nr_monitoring|nr_discoverer
    Scenario Outline: [<case>] A command and an accept for <service>
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for <service>
      And the upper layer starts a relay link for <service>, through relay A
      And the UE sends a link request to relay A
      When relay A sends a security mode command with <algorithms>, with each optional IE repeated
      Then the UE sends a security mode complete to relay A
      When relay A accepts the link, with each optional IE repeated
      Then the link with relay A is alive

      @ics:emergency_remote
      Examples:
        | case | service               | algorithms          |
        | 3    | the emergency service | the NULL algorithms |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | algorithms            |
        | 4    | service 1A2B3C | 128-NIA2 and 128-NEA2 |

    @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
    Scenario: [5] A rekeying request
      Given the UE is a 5G relay
      And the UE has a secured link with remote UE A
      And the link with remote UE A is alive
      When remote UE A asks for re-keying, with each optional IE repeated
      Then the UE sends a security mode command to remote UE A with:
        | MAC-I check | valid |

  @req:ERR-08 @shall @monitored @rel18:9.3.5.2
  Rule: An optional IE that is syntactically wrong counts as absent

    @ics:nr_announcing|nr_discoveree
    Scenario Outline: [<case>] A link request for <service>
      Given the UE is a 5G relay
      And the UE offers <service>
      When remote UE A requests a link for <service>, identified by <identity>, with a bad optional IE
      Then the UE sends a security mode command to remote UE A
      When remote UE A sends the security mode complete, with a bad optional IE
      Then the UE sends a link accept to remote UE A

      @ics:emergency_relay
      Examples:
        | case | service               | identity     |
        | 1    | the emergency service | its PEI only |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    |
        | 2    | service 1A2B3C | its PRUK ID |

    @ics:nr_monitoring|nr_discoverer
    Scenario Outline: [<case>] A command and an accept for <service>
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for <service>
      And the upper layer starts a relay link for <service>, through relay A
      And the UE sends a link request to relay A
      When relay A sends a security mode command with <algorithms>, with a bad optional IE
      Then the UE sends a security mode complete to relay A
      When relay A accepts the link, with a bad optional IE
      Then the link with relay A is alive

      @ics:emergency_remote
      Examples:
        | case | service               | algorithms          |
        | 3    | the emergency service | the NULL algorithms |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | algorithms            |
        | 4    | service 1A2B3C | 128-NIA2 and 128-NEA2 |

    Scenario Outline: [<case>] A <role> gets a keepalive request
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When <peer> sends its next keepalive request, with a bad optional IE
      Then the UE sends a keepalive response to <peer> with:
        | keep-alive counter | 1 |

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 5    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 6    | remote UE | relay A |

    Scenario Outline: [<case>] A <role> is asked for <request>
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When <peer> asks for <request>, with a bad optional IE
      Then the UE sends <answer> to <peer>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:link_modification&l3_relay
      Examples:
        | case | role  | peer        | request                | answer                                       |
        | 7    | relay | remote UE A | a QoS flow with PQI 61 | a modification accept or modification reject |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:link_modification&l3_remote
      Examples:
        | case | role      | peer    | request                | answer                                       |
        | 8    | remote UE | relay A | a QoS flow with PQI 61 | a modification accept or modification reject |

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | request              | answer                      |
        | 9    | relay | remote UE A | an identifier update | an identifier update accept |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | request              | answer                      |
        | 10   | remote UE | relay A | an identifier update | an identifier update accept |

  @req:ERR-09 @shall @monitored @rel18:9.3.3
  Rule: A spare bit that is set is no error

    @ics:nr_announcing|nr_discoveree
    Scenario Outline: [<case>] A link request for <service>
      Given the UE is a 5G relay
      And the UE offers <service>
      When remote UE A requests a link for <service>, identified by <identity>, with spare bits set
      Then the UE sends a security mode command to remote UE A
      When remote UE A sends the security mode complete, with spare bits set
      Then the UE sends a link accept to remote UE A

      @ics:emergency_relay
      Examples:
        | case | service               | identity     |
        | 1    | the emergency service | its PEI only |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    |
        | 2    | service 1A2B3C | its PRUK ID |

    @ics:nr_monitoring|nr_discoverer
    Scenario Outline: [<case>] A command and an accept for <service>
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for <service>
      And the upper layer starts a relay link for <service>, through relay A
      And the UE sends a link request to relay A
      When relay A sends a security mode command with <algorithms>, with spare bits set
      Then the UE sends a security mode complete to relay A
      When relay A accepts the link, with spare bits set
      Then the link with relay A is alive

      @ics:emergency_remote
      Examples:
        | case | service               | algorithms          |
        | 3    | the emergency service | the NULL algorithms |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | algorithms            |
        | 4    | service 1A2B3C | 128-NIA2 and 128-NEA2 |

    @ics:nr_monitoring|nr_discoverer @ics:emergency_remote
    Scenario: [5] An identity request
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for the emergency service
      And the upper layer starts a relay link for the emergency service, through relay A
      And the UE sends a link request to relay A
      And relay A sends a security mode command with the NULL algorithms
      And the UE sends a security mode complete to relay A
      When relay A asks for the IMEI, with spare bits set
      Then the UE sends an identity response to relay A

    Scenario Outline: [<case>] A <role> is asked for <request>
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When <peer> asks for <request>, with spare bits set
      Then the UE sends <answer> to <peer>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:link_modification&l3_relay
      Examples:
        | case | role  | peer        | request                | answer                                       |
        | 6    | relay | remote UE A | a QoS flow with PQI 61 | a modification accept or modification reject |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:link_modification&l3_remote
      Examples:
        | case | role      | peer    | request                | answer                                       |
        | 7    | remote UE | relay A | a QoS flow with PQI 61 | a modification accept or modification reject |
