@spec:24.554 @role:any @reading:link-refresh
Feature: New keys for a link, from either end

  @req:LNK-51 @shall @monitored @rel18:7.2.11.3
  Rule: A UE answers a rekeying request with a command of the same strength, and after the complete uses only the new keys

    @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
    Scenario: [1] A relay gets a new root key from the network
      Given the UE is a 5G relay
      And the signalling ciphering policy is required
      And the UE has a secured link with remote UE A
      And the link with remote UE A is alive
      When remote UE A asks for re-keying
      Then the UE sends a key request
      And the UE sends a security mode command to remote UE A with:
        | integrity algorithm      | other than NULL |
        | ciphering algorithm      | other than NULL |
        | UE security capabilities | A0A0            |
        | MAC-I check              | valid           |
        | nonce 2                  | present         |
        | MSBs of KNRP ID          | present         |
        | LSB of KNRP-sess ID      | present         |
      And the UE sends a rekeying response to remote UE A
      And the link with remote UE A is alive
      When remote UE A sends its next keepalive request, under its old keys
      Then the UE sends no further keepalive response to remote UE A with:
        | keep-alive counter | 2 |
      And the link with remote UE A is alive

    @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
    Scenario: [2] A remote UE
      Given the UE is a 5G remote UE
      And the UE has a secured link with relay A
      And the link with relay A is alive
      When relay A asks for re-keying
      Then the UE sends a security mode command to relay A with:
        | integrity algorithm      | other than NULL |
        | ciphering algorithm      | other than NULL |
        | UE security capabilities | A0A0            |
        | nonce 2                  | present         |
        | LSB of KNRP-sess ID      | present         |
      But the UE sends a rekeying response to relay A
      And the link with relay A is alive

    Scenario Outline: [<case>] A <role> keeps the NULL algorithms
      Given the UE is a 5G <role>
      And the UE has a link with NULL algorithms with <peer>
      And the link with <peer> is alive
      When <peer> asks for re-keying
      Then the UE sends a security mode command to <peer> with:
        | integrity algorithm | NULL |
        | ciphering algorithm | NULL |
      And the UE sends a rekeying response to <peer>
      And the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay
      Examples:
        | case | role  | peer        |
        | 3    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote
      Examples:
        | case | role      | peer    |
        | 4    | remote UE | relay A |

    @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
    Scenario: [5] A remote UE keeps NULL ciphering with real integrity
      Given the UE is a 5G remote UE
      And the signalling ciphering policy is not needed
      And the UE has discovered relay A for service 1A2B3C
      And the UE gets a link to relay A for service 1A2B3C, with 128-NIA2 and NULL ciphering
      And the link with relay A is alive
      When relay A asks for re-keying
      Then the UE sends a security mode command to relay A with:
        | integrity algorithm | other than NULL |
        | ciphering algorithm | NULL            |

    @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
    Scenario: [6] The network refuses the new root key
      Given the UE is a 5G relay
      And the UE has a secured link with remote UE A
      And the link with remote UE A is alive
      When the key outcome is failure
      And remote UE A asks for re-keying
      Then the UE sends a key request
      And the UE sends no further security mode command to remote UE A
      But when remote UE A leaves
      And the key outcome is success
      Then the UE has a secured link with remote UE B

    @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security @group:invalid
    Scenario: [7] The complete is forged
      Given the UE is a 5G relay
      And the UE has a secured link with remote UE A
      And the link with remote UE A is alive
      And remote UE A stops answering
      And remote UE A asks for re-keying
      And the UE sends a security mode command to remote UE A
      When remote UE A sends the security mode complete, with a wrong MAC-I
      Then the UE sends no rekeying response to remote UE A
      But when remote UE A leaves
      Then the UE has a secured link with remote UE B

    @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security @ics:nr_traffic&l3_relay
    Scenario: [8] A relay passes user data under the new keys
      Given the UE is a 5G relay
      And the user plane policy is required
      And the UE has a secured link with remote UE A
      And remote UE A gets an IP address
      When remote UE A asks for re-keying
      Then the UE sends a security mode command to remote UE A
      And the UE sends a rekeying response
      When the response time passes
      And 1 period passes
      And remote UE A sends the datagram "hello"
      Then the UE sends an uplink packet
      When the network sends the datagram "welcome"
      Then the UE sends a PC5 datagram to remote UE A with:
        | MAC-I check        | valid      |
        | KNRP-sess ID check | the link's |
        | source check       | the link's |
        | destination check  | the link's |

    @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security @group:inopportune
    Scenario: [9] The remote UE leaves before the new root key comes
      Given the UE is a 5G relay
      And the UE has a secured link with remote UE A
      And the link with remote UE A is alive
      And the network falls behind
      And remote UE A asks for re-keying
      And the UE sends a key request
      And remote UE A leaves
      And the UE sends a release accept to remote UE A
      When the network catches up
      Then the UE sends no further security mode command to remote UE A
      But the UE has a secured link with remote UE B

    @group:timer
    Scenario Outline: [<case>] A <role> gets no answer later in the life of <link> at layer <layer>
      Given the UE is a 5G <role>
      And the layer is <layer>
      And the UE has <link> with <peer>
      And the link with <peer> is alive
      And the link with <peer> gets new identifiers and keys
      And 3 seconds pass
      When <peer> stops answering
      And <peer> asks for re-keying
      Then the UE retransmits the security mode command to <peer> every 2 seconds, and gives up
      But when the response time passes
      And <peer> leaves
      Then the UE has <link> with <other>

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:l3_remote
      Examples:
        | case | role      | peer    | other   | link   | layer |
        | 10   | remote UE | relay A | relay B | a link | 3     |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:l2_remote
      Examples:
        | case | role      | peer    | other   | link   | layer |
        | 11   | remote UE | relay A | relay B | a link | 2     |

    Scenario Outline: [<case>] A <role> deletes the keys of an earlier re-keying too
      Given the UE is a 5G <role>
      And the UE has <link> with <peer>
      And the link with <peer> is alive
      And the link with <peer> gets new identifiers and keys
      When <peer> asks for re-keying
      Then the UE sends a security mode command to <peer>
      And the UE sends a rekeying response to <peer>
      And the link with <peer> is alive
      When <peer> sends its next keepalive request, under its old keys
      Then the UE sends no further keepalive response to <peer> with:
        | keep-alive counter | 2 |
      And the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | link           |
        | 12   | relay | remote UE A | a secured link |

      @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | link           |
        | 13   | remote UE | relay A | a secured link |

  @req:LNK-52 @shall @monitored @rel18:7.2.11.2 @ics:link_refresh
  Rule: A UE that is due for new keys asks with the inputs for them, checks the command, and then uses only the new keys

    @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
    Scenario: [1] A remote UE
      Given the UE is a 5G remote UE
      And the UE has a secured link with relay A
      And the link with relay A is alive
      When the UE is due for new keys
      Then the UE sends a rekeying request to relay A with:
        | nonce 1             | present |
        | MSB of KNRP-sess ID | present |
        | PRUK ID             | present |
      And the UE sends a security mode complete to relay A with:
        | MAC-I check | valid |
      And the link with relay A is alive
      When relay A sends its next keepalive request, under its old keys
      Then the UE sends no further keepalive response to relay A with:
        | keep-alive counter | 2 |
      And the link with relay A is alive

    @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
    Scenario: [2] A relay
      Given the UE is a 5G relay
      And the UE has a secured link with remote UE A
      And the link with remote UE A is alive
      When the UE is due for new keys
      Then the UE sends a rekeying request to remote UE A with:
        | nonce 1             | present |
        | MSB of KNRP-sess ID | present |
      But the UE sends a security mode complete to remote UE A
      And the link with remote UE A is alive

    @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security @group:invalid
    Scenario: [3] The command echoes other capabilities
      Given the UE is a 5G remote UE
      And the UE has a secured link with relay A
      And the link with relay A is alive
      And relay A stops answering
      And the UE is due for new keys
      And the UE sends a rekeying request to relay A
      When relay A answers the rekeying request with 128-NIA2 and 128-NEA2, with altered capabilities
      Then the UE sends a security mode reject to relay A with:
        | cause | 8 |
      And the UE sends no further security mode complete

    @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security @group:invalid
    Scenario: [4] The command selects the NULL algorithms
      Given the UE is a 5G remote UE
      And the UE has a secured link with relay A
      And the link with relay A is alive
      And relay A stops answering
      And the UE is due for new keys
      And the UE sends a rekeying request to relay A
      When relay A answers the rekeying request with the NULL algorithms
      Then the UE sends no further security mode complete to relay A
      And the UE sends no security mode reject with:
        | cause | other than 7 or 10 |
      But when relay A leaves
      Then the UE has a secured link with relay B

    @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security @group:invalid
    Scenario: [5] The command is forged
      Given the UE is a 5G remote UE
      And the UE has a secured link with relay A
      And the link with relay A is alive
      And relay A stops answering
      And the UE is due for new keys
      And the UE sends a rekeying request to relay A
      When relay A answers the rekeying request with 128-NIA2 and 128-NEA2, with a wrong MAC-I
      Then the UE sends no further security mode complete to relay A
      But when relay A leaves
      Then the UE has a secured link with relay B

    @ics:nr_monitoring|nr_discoverer
    Scenario Outline: [<case>] A remote UE names its <type>
      Given the UE is a 5G remote UE
      And the security procedure is <procedure>
      And the UE has a secured link with relay A
      And the link with relay A is alive
      When the UE is due for new keys
      Then the UE sends a rekeying request to relay A with:
        | PRUK ID      | the UE's PRUK ID |
        | PRUK ID type | <type>           |
      And the UE sends a security mode complete to relay A with:
        | LSBs of KNRP ID | <LSBs> |

      @ics:user_plane_security
      Examples:
        | case | procedure  | type    | LSBs    |
        | 6    | user plane | UP-PRUK | present |

      @ics:control_plane_security
      Examples:
        | case | procedure     | type    | LSBs              |
        | 7    | control plane | CP-PRUK | present or absent |

    @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security @ics:nr_traffic&l3_remote
    Scenario: [8] A remote UE passes user data under the new keys
      Given the UE is a 5G remote UE
      And the user plane policy is required
      And the UE has a secured link with relay A
      And the UE gets an IP address from relay A
      When the UE is due for new keys
      Then the UE sends a rekeying request to relay A
      And the UE sends a security mode complete to relay A
      When the response time passes
      And 1 period passes
      And the upper layer sends the datagram "hello"
      Then the UE sends a PC5 datagram to relay A with:
        | MAC-I check        | valid      |
        | KNRP-sess ID check | the link's |
        | source check       | the link's |
        | destination check  | the link's |
      When relay A sends the datagram "welcome"
      Then the UE gives an application datagram

    @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
    Scenario Outline: [<case>] The relay selects <algorithms> in place of AES
      Given the UE is a 5G remote UE
      And the UE has a secured link with relay A
      And the link with relay A is alive
      And relay A stops answering
      And the UE is due for new keys
      And the UE sends a rekeying request to relay A
      When relay A answers the rekeying request with <algorithms>
      Then the UE sends a security mode complete to relay A with:
        | MAC-I check | valid |
        | ciphered    | yes   |

      @ics:nia1&nea1
      Examples:
        | case | algorithms            |
        | 9    | 128-NIA1 and 128-NEA1 |

      @ics:nia3&nea3
      Examples:
        | case | algorithms            |
        | 10   | 128-NIA3 and 128-NEA3 |

    @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security @group:invalid @links:2
    Scenario Outline: [<case>] A relay gets a command <what>
      Given the UE is a 5G relay
      And the UE has a secured link with remote UE A
      And the link with remote UE A is alive
      And remote UE A stops answering
      And the UE is due for new keys
      And the UE sends a rekeying request to remote UE A
      When remote UE A answers the rekeying request with <command>
      Then the UE sends no further security mode complete to remote UE A
      But the UE has a secured link with remote UE B

      Examples:
        | case | what                             | command                                          |
        | 11   | that echoes other capabilities   | 128-NIA2 and 128-NEA2, with altered capabilities |
        | 12   | that selects the NULL algorithms | the NULL algorithms                              |
        | 13   | that is forged                   | 128-NIA2 and 128-NEA2, with a wrong MAC-I        |

  @req:LNK-53 @shall @monitored @rel18:7.2.11.5 @group:timer @ics:link_refresh
  Rule: The rekeying request is retransmitted under T5091 until it is answered, crossed or given up

    Scenario Outline: [<case>] A <role> gets no answer
      Given the UE is a 5G <role>
      And the UE has a secured link with <peer>
      And the link with <peer> is alive
      When <peer> stops answering
      And the UE is due for new keys
      Then the UE retransmits the rekeying request to <peer> every 8 seconds, and gives up
      But when <peer> leaves
      Then the UE has a secured link with <other>

      @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | other       |
        | 1    | relay | remote UE A | remote UE B |

      @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | other   |
        | 2    | remote UE | relay A | relay B |

    Scenario Outline: [<case>] A <role> gets its answer
      Given the UE is a 5G <role>
      And the UE has a secured link with <peer>
      And the link with <peer> is alive
      When the UE is due for new keys
      Then the UE sends a rekeying request to <peer>
      When the response time passes
      And <peer> sends its next keepalive request
      Then the UE does not retransmit the rekeying request to <peer> under its timer of 8 seconds
      And the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 3    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 4    | remote UE | relay A |

    Scenario Outline: [<case>] The peer of a <role> <event>
      Given the UE is a 5G <role>
      And the UE has a secured link with <peer>
      And the link with <peer> is alive
      And <peer> stops answering
      And the UE is due for new keys
      And the UE sends a rekeying request to <peer>
      When <peer> <event>
      Then the UE does not retransmit the rekeying request to <peer> under its timer of 8 seconds
      But when <peer> leaves
      Then the UE has a secured link with <other>

      @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | other       | event                          |
        | 5    | relay | remote UE A | remote UE B | asks for an identifier update  |
        | 6    | relay | remote UE A | remote UE B | releases the link with cause 2 |

      @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | other   | event                          |
        | 7    | remote UE | relay A | relay B | asks for an identifier update  |
        | 8    | remote UE | relay A | relay B | releases the link with cause 2 |

    @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
    Scenario: [9] The upper layer ends the link
      Given the UE is a 5G remote UE
      And the UE has a secured link with relay A
      And the link with relay A is alive
      And relay A stops answering
      And the UE is due for new keys
      And the UE sends a rekeying request to relay A
      When the upper layer stops a relay link for service 1A2B3C
      Then the UE does not retransmit the rekeying request to relay A under its timer of 8 seconds
      But when relay A leaves
      Then the UE has a secured link with relay B

    @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
    Scenario: [10] The command comes, and no response
      Given the UE is a 5G remote UE
      And the UE has a secured link with relay A
      And the link with relay A is alive
      And relay A stops answering
      And the UE is due for new keys
      And the UE sends a rekeying request to relay A
      When relay A answers the rekeying request with 128-NIA2 and 128-NEA2
      Then the UE sends a security mode complete to relay A
      When 8 seconds pass
      Then the UE has sent a rekeying request to relay A with:
        | retransmitted | yes |

    Scenario Outline: [<case>] The peer of a <role> sends a keepalive request instead
      Given the UE is a 5G <role>
      And the UE has a secured link with <peer>
      And the link with <peer> is alive
      When <peer> stops answering
      And the UE is due for new keys
      And <peer> sends its next keepalive request
      Then the UE retransmits the rekeying request to <peer> every 8 seconds, and gives up

      @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 11   | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 12   | remote UE | relay A |

    Scenario Outline: [<case>] A <role> gets other messages while the timer runs
      Given the UE is a 5G <role>
      And the UE has a secured link with <peer>
      And the link with <peer> is alive
      And <peer> stops answering
      And the UE is due for new keys
      And the UE sends a rekeying request to <peer>
      When 1 second passes
      And <peer> sends its next keepalive request
      And <peer> sends a keepalive response out of turn
      And <peer> sends a modification accept out of turn
      And <peer> sends a release accept out of turn
      And <peer> sends an identifier update ack out of turn
      Then the UE goes on retransmitting the rekeying request to <peer> every 8 seconds

      @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 13   | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 14   | remote UE | relay A |

    Scenario Outline: [<case>] A <role> is asked for a flow while the timer runs
      Given the UE is a 5G <role>
      And the UE has a secured link with <peer>
      And the link with <peer> is alive
      And <peer> stops answering
      And the UE is due for new keys
      And the UE sends a rekeying request to <peer>
      When 1 second passes
      And <peer> asks for a QoS flow with PQI 61
      Then the UE goes on retransmitting the rekeying request to <peer> every 8 seconds

      @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security @ics:link_modification&l3_relay
      Examples:
        | case | role  | peer        |
        | 15   | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security @ics:link_modification&l3_remote
      Examples:
        | case | role      | peer    |
        | 16   | remote UE | relay A |

    Scenario Outline: [<case>] A <role> gets user data while the timer runs
      Given the UE is a 5G <role>
      And the UE has a secured link with <peer>
      And <address>
      And <sender> sends the datagram "hello"
      And the response time passes
      And the link with <peer> is alive
      And <peer> stops answering
      And the UE is due for new keys
      And the UE sends a rekeying request to <peer>
      When 1 second passes
      And <peer> sends the datagram "again"
      Then the UE goes on retransmitting the rekeying request to <peer> every 8 seconds

      @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security @ics:nr_traffic&l3_relay
      Examples:
        | case | role  | peer        | address                        | sender      |
        | 17   | relay | remote UE A | remote UE A gets an IP address | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security @ics:nr_traffic&l3_remote
      Examples:
        | case | role      | peer    | address                                | sender          |
        | 18   | remote UE | relay A | the UE gets an IP address from relay A | the upper layer |

    @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security @group:invalid
    Scenario: [19] The response has an unknown IE that requires comprehension
      Given the UE is a 5G remote UE
      And the UE has a secured link with relay A
      And the link with relay A is alive
      And relay A stops answering
      And the UE is due for new keys
      And the UE sends a rekeying request to relay A
      And relay A answers the rekeying request with 128-NIA2 and 128-NEA2
      And the UE sends a security mode complete to relay A
      When relay A sends the rekeying response, with an unknown type 4 IE that requires comprehension
      And 8 seconds pass
      Then the UE has sent a rekeying request to relay A with:
        | retransmitted | yes |

    @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
    Scenario: [20] The command comes, and a keepalive request in place of the response
      Given the UE is a 5G remote UE
      And the UE has a secured link with relay A
      And the link with relay A is alive
      And relay A stops answering
      And the UE is due for new keys
      And the UE sends a rekeying request to relay A
      And relay A answers the rekeying request with 128-NIA2 and 128-NEA2
      And the UE sends a security mode complete to relay A
      When relay A sends its next keepalive request
      And 8 seconds pass
      Then the UE has sent a rekeying request to relay A with:
        | retransmitted | yes |

    @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security @group:invalid
    Scenario Outline: [<case>] In place of the command, the relay <does>
      Given the UE is a 5G remote UE
      And the UE has a secured link with relay A
      And the link with relay A is alive
      And relay A stops answering
      When the UE is due for new keys
      And relay A <does>
      Then the UE retransmits the rekeying request to relay A every 8 seconds, and gives up

      Examples:
        | case | does                                                                      |
        | 21   | sends a security mode complete out of turn                                |
        | 22   | sends a security mode command out of turn, in a PDU cut inside its header |

    Scenario Outline: [<case>] A <role> gets no answer later in the life of <link> at layer <layer>
      Given the UE is a 5G <role>
      And the layer is <layer>
      And the UE has <link> with <peer>
      And the link with <peer> is alive
      And the UE is due for new keys
      And the UE sends a rekeying request to <peer>
      And the UE sends a security mode complete to <peer>
      And the link with <peer> gets new identifiers and keys
      And 3 seconds pass
      When <peer> stops answering
      And the UE is due for new keys
      Then the UE retransmits the rekeying request to <peer> every 8 seconds, and gives up
      But when the response time passes
      And <peer> leaves
      Then the UE has <link> with <other>

      @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security @ics:l3_relay
      Examples:
        | case | role  | peer        | other       | link           | layer |
        | 23   | relay | remote UE A | remote UE B | a secured link | 3     |

      @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security @ics:l2_relay
      Examples:
        | case | role  | peer        | other       | link           | layer |
        | 24   | relay | remote UE A | remote UE B | a secured link | 2     |

      @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security @ics:l3_remote
      Examples:
        | case | role      | peer    | other   | link           | layer |
        | 25   | remote UE | relay A | relay B | a secured link | 3     |

      @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security @ics:l2_remote
      Examples:
        | case | role      | peer    | other   | link           | layer |
        | 26   | remote UE | relay A | relay B | a secured link | 2     |

    @group:inopportune
    Scenario Outline: [<case>] A <role> is due for new keys again while the timer runs
      Given the UE is a 5G <role>
      And the UE has <link> with <peer>
      And the link with <peer> is alive
      And <peer> stops answering
      And the UE is due for new keys
      And the UE sends a rekeying request to <peer>
      When the UE is due for new keys
      Then the UE holds back any rekeying request to <peer> for 5 seconds
      But when <peer> leaves
      Then the UE has <link> with <other>

      @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | other       | link           |
        | 27   | relay | remote UE A | remote UE B | a secured link |

      @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | other   | link           |
        | 28   | remote UE | relay A | relay B | a secured link |

  @req:LNK-54 @shall @monitored @rel18:7.2.10.6.1/c @group:inopportune
  Rule: A request that collides with the UE’s own command or identifier update is discarded

    @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
    Scenario Outline: [<case>] A relay has sent its command, and the remote UE <asks>
      Given the UE is a 5G relay
      And the UE has a secured link with remote UE A
      And the link with remote UE A is alive
      And remote UE A stops answering
      And remote UE A asks for re-keying
      And the UE sends a security mode command to remote UE A
      When remote UE A <asks>
      And remote UE A answers again
      And 2 seconds pass
      And the response time passes
      Then the UE sends a rekeying response to remote UE A
      And the UE sends no <answer>

      Examples:
        | case | asks                            | answer                                     |
        | 1    | asks for an identifier update   | identifier update accept                   |
        | 2    | asks for a QoS flow with PQI 61 | modification accept or modification reject |

    @ics:link_refresh
    Scenario Outline: [<case>] A <role> has asked for an identifier update, and its peer asks for re-keying
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      And <peer> stops answering
      And the UE is due for new identifiers
      And the UE sends an identifier update request to <peer>
      When <peer> asks for re-keying
      And <peer> answers again
      And 2 seconds pass
      And the response time passes
      Then the UE sends an identifier update ack to <peer>
      And the UE sends no further security mode command to <peer>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 3    | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 4    | remote UE | relay A |
