@spec:33.503 @role:relay @ics:nr_announcing|nr_discoveree @reading:new-pruks
Feature: A relay between the network and a remote UE that needs a PRUK
  With the network's challenge present, a SUCI is answered with a GPI (user plane) or with an EAP
  request (control plane). A simulated remote UE answers an EAP request at once.

  Background:
    Given the UE is a 5G relay

  @req:SEC-51 @shall @monitored @rel18:24.554:7.2.10.2/d.8 @ics:gba_push
  Rule: The security mode command carries the GPI that came with the key

    Scenario Outline: [<case>] A <length> GPI, and then a key with none
      Given these facts hold:
        | network's challenge | present  |
        | challenge length    | <length> |
      And the UE offers service 1A2B3C
      When remote UE A tries for a link for service 1A2B3C, identified by its SUCI
      Then the UE sends a security mode command to remote UE A with:
        | GPI         | remote UE A's GPI |
        | MAC-I check | valid             |
      And the UE sends a link accept to remote UE A
      When remote UE A leaves
      And remote UE B tries for a link for service 1A2B3C, identified by its PRUK ID
      Then the UE sends a security mode command to remote UE B with:
        | GPI | absent |

      Examples:
        | case | length |
        | 1    | usual  |
        | 2    | long   |

    Scenario: [3] The network replaces the PRUK that the remote UE has named
      Given these facts hold:
        | network's challenge  | present |
        | renewal of a UP-PRUK | present |
      And the UE offers service 1A2B3C
      When remote UE A tries for a link for service 1A2B3C, identified by its PRUK ID
      Then the UE sends a security mode command to remote UE A with:
        | GPI | remote UE A's GPI |
      And the UE sends a link accept to remote UE A

  @req:SEC-52 @shall @monitored @rel18:6.3.3.2.2/step5b @ics:gba_push
  Rule: After a synchronisation failure the relay asks for a key again, with RAND and AUTS, and passes on the new GPI

    Background:
      Given the network's challenge is present
      And the UE offers service 1A2B3C
      And remote UE A requests a link for service 1A2B3C, identified by its SUCI
      And the UE sends a security mode command to remote UE A

    Scenario: [1] The network sends another GPI
      When remote UE A finds the GPI out of synchronisation
      Then the UE sends a key request with:
        | relay service code | 1A2B3C              |
        | SUCI               | remote UE A's SUCI  |
        | nonce              | remote UE A's nonce |
        | RAND               | remote UE A's RAND  |
        | AUTS               | remote UE A's AUTS  |
      And the UE sends a security mode command to remote UE A with:
        | GPI         | remote UE A's second GPI |
        | MAC-I check | valid                    |
      And the UE sends a link accept to remote UE A

    Scenario: [2] The network gives up
      When the key outcome is failure
      And remote UE A finds the GPI out of synchronisation
      Then the UE sends a link reject to remote UE A with:
        | cause | 15 |

  @req:SEC-53 @shall @monitored @rel18:6.3.3.3.2/step7 @ics:eap_authentication
  Rule: The relay passes each EAP message on unchanged, between a transaction and its remote UE

    Background:
      Given these facts hold:
        | security procedure  | control plane |
        | network's challenge | present       |

    Scenario Outline: [<case>] A <length> message each way
      Given the challenge length is <length>
      And the UE offers service 1A2B3C
      When remote UE A tries for a link for service 1A2B3C, identified by its SUCI
      Then the UE sends an AA message transport request to remote UE A with:
        | EAP message | remote UE A's EAP request |
      And the UE sends an EAP response with:
        | EAP message | remote UE A's EAP response |
      And the UE sends a link accept to remote UE A

      Examples:
        | case | length |
        | 1    | usual  |
        | 2    | long   |

    Scenario: [3] Two rounds
      Given the network's challenge is in two rounds
      And the UE offers service 1A2B3C
      When remote UE A tries for a link for service 1A2B3C, identified by its SUCI
      Then the UE has sent an AA message transport request to remote UE A with:
        | EAP message | remote UE A's second EAP request |
      And the UE has sent an EAP response with:
        | EAP message | remote UE A's second EAP response |
      And the UE sends a link accept to remote UE A

    @links:2
    Scenario: [4] Two remote UEs answer in the other order
      Given the UE offers service 1A2B3C
      And remote UE A stops answering
      And remote UE B stops answering
      When remote UE A tries for a link for service 1A2B3C, identified by its SUCI
      And remote UE B tries for a link for service 1A2B3C, identified by its SUCI
      Then the UE sends an AA message transport request to remote UE A with:
        | EAP message | remote UE A's EAP request |
      And the UE sends an AA message transport request to remote UE B with:
        | EAP message | remote UE B's EAP request |
      When remote UE B sends its EAP response
      And remote UE A sends its EAP response
      Then the UE sends a link accept to remote UE A
      And the UE sends a link accept to remote UE B

  @req:SEC-54 @shall @monitored @rel18:6.3.3.3.2/step14 @ics:eap_authentication
  Rule: The EAP success or failure goes to the remote UE in the command or the link reject

    Scenario Outline: [<case>] A <outcome> for <service>
      Given these facts hold:
        | security procedure  | control plane |
        | network's challenge | present       |
        | key outcome         | <outcome>     |
      And the UE offers <service>
      When remote UE A tries for a link for <service>, identified by its SUCI
      Then the UE sends an EAP response
      And the UE sends a <message> to remote UE A with:
        | EAP message | <EAP message> |

      Examples:
        | case | outcome | service        | message               | EAP message |
        | 1    | success | service 1A2B3C | security mode command | 03010004    |
        | 2    | failure | service 1A2B3C | link reject           | 04010004    |

      @ics:emergency_relay
      Examples:
        | case | outcome | service               | message               | EAP message |
        | 3    | failure | the emergency service | security mode command | 04010004    |

  @req:SEC-55 @shall @monitored @rel18:24.554:8.2.9.5.1/a @ics:eap_authentication @group:timer @reading:link-timers
  Rule: The AA message transport request is retransmitted under T5093 until it is answered or the link is given up

    Background:
      Given these facts hold:
        | security procedure  | control plane |
        | network's challenge | present       |
      And the UE offers service 1A2B3C
      And remote UE A stops answering

    Scenario: [1] No answer
      When remote UE A tries for a link for service 1A2B3C, identified by its SUCI
      Then the UE retransmits the AA message transport request to remote UE A every 2 seconds, and gives up
      When remote UE A sends its EAP response
      Then the UE sends no security mode command to remote UE A
      But remote UE B gets a link for service 1A2B3C, identified by its SUCI

    Scenario: [2] It is answered
      Given remote UE A tries for a link for service 1A2B3C, identified by its SUCI
      And the UE sends an AA message transport request to remote UE A
      When remote UE A sends its EAP response
      Then the UE sends a link accept to remote UE A
      And the UE does not retransmit the AA message transport request to remote UE A under its timer of 2 seconds

    @ics:emergency_relay&l3_relay
    Scenario: [3] An emergency that is given up does not stand in the way of the next
      Given the UE offers the emergency service
      When remote UE A tries for a link for the emergency service, identified by its SUCI
      Then the UE retransmits the AA message transport request to remote UE A every 2 seconds, and gives up
      And the UE offers the emergency service
      And remote UE B gets a link for the emergency service, identified by its PEI only

    Scenario: [4] No answer in the second round
      Given the network's challenge is in two rounds
      And remote UE A tries for a link for service 1A2B3C, identified by its SUCI
      And the UE sends an AA message transport request to remote UE A
      When remote UE A sends its EAP response
      Then the UE sends an EAP response
      And the UE retransmits the AA message transport request to remote UE A every 2 seconds, and gives up
      But when the response time passes
      Then remote UE B gets a link for service 1A2B3C, identified by its SUCI

  @req:SEC-56 @shall @monitored @rel18:24.554:7.2.10.2 @ics:eap_authentication
  Rule: After EAP, the security mode command goes between the layer-2 IDs of the AA message transport request

    Scenario: [1] One round
      Given these facts hold:
        | security procedure  | control plane |
        | network's challenge | present       |
      And the UE offers service 1A2B3C
      When remote UE A tries for a link for service 1A2B3C, identified by its SUCI
      Then the UE sends an AA message transport request to remote UE A
      And the UE sends a security mode command to remote UE A with:
        | source check      | the link's |
        | destination check | the link's |
