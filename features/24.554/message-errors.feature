@spec:24.554 @role:any @group:invalid @reading:message-errors
Feature: Messages that a UE has to ignore
  Each case ends with a sound message. A UE that no longer answers that one has not ignored the other, and fails.

  @req:ERR-01 @shall @monitored @rel18:9.3.1.1
  Rule: A message that is too short to have a type is ignored

    Scenario Outline: [<case>] A <role> gets a keepalive request <how>
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When <peer> sends its next keepalive request, <how>
      Then the UE sends no further keepalive response to <peer> with:
        | keep-alive counter | other than 2 |
      And the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | how                   |
        | 1    | relay | remote UE A | with no octets at all |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | how                   |
        | 2    | remote UE | relay A | with no octets at all |

    @ics:nr_announcing|nr_discoveree
    Scenario Outline: [<case>] A link request for <service> comes <how>
      Given the UE is a 5G relay
      And the UE offers <service>
      When remote UE A requests a link for <service>, identified by <identity>, <how>
      Then the UE sends no security mode command or link reject to remote UE A
      And the UE has not yet sent a key request or identity request
      And remote UE B gets a link for <service>, identified by <identity>

      @ics:emergency_relay
      Examples:
        | case | service               | identity     | how                   |
        | 3    | the emergency service | its PEI only | with no octets at all |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    | how                   |
        | 4    | service 1A2B3C | its PRUK ID | with no octets at all |

    @ics:nr_monitoring
    Scenario: [5] An empty discovery message
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for service 1A2B3C
      When relay B sends a relay announcement for service 1A2B3C, with no octets at all
      Then the UE sends no further discovery report with:
        | user info | other than A21368ACE024 or C21368ACE024 |
      And the UE has discovered relay C for service 1A2B3C

  @req:ERR-02 @shall @monitored @rel18:9.3.2
  Rule: A message of a type that is not defined is ignored

    Scenario Outline: [<case>] A <role> gets a keepalive request <how>
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When <peer> sends its next keepalive request, <how>
      Then the UE sends no further keepalive response to <peer> with:
        | keep-alive counter | other than 2 |
      And the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | how                                |
        | 1    | relay | remote UE A | with message type 0                |
        | 2    | relay | remote UE A | with bit 7 of its message type set |
        | 3    | relay | remote UE A | with bit 8 of its message type set |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | how                                |
        | 4    | remote UE | relay A | with message type 0                |
        | 5    | remote UE | relay A | with bit 7 of its message type set |
        | 6    | remote UE | relay A | with bit 8 of its message type set |

    @ics:nr_announcing|nr_discoveree
    Scenario Outline: [<case>] A link request for <service> comes <how>
      Given the UE is a 5G relay
      And the UE offers <service>
      When remote UE A requests a link for <service>, identified by <identity>, <how>
      Then the UE sends no security mode command or link reject to remote UE A
      And the UE has not yet sent a key request or identity request
      And remote UE B gets a link for <service>, identified by <identity>

      @ics:emergency_relay
      Examples:
        | case | service               | identity     | how                                |
        | 7    | the emergency service | its PEI only | with bit 8 of its message type set |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    | how                                |
        | 8    | service 1A2B3C | its PRUK ID | with bit 8 of its message type set |

    @ics:nr_monitoring|nr_discoverer
    Scenario Outline: [<case>] A command for <service> comes <how>
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for <service>
      And the upper layer starts a relay link for <service>, through relay A
      And the UE sends a link request to relay A
      When relay A sends a security mode command with <algorithms>, <how>
      And the response time passes
      Then the UE has not yet sent a security mode complete or security mode reject
      When relay A sends a security mode command with <algorithms>
      Then the UE sends a security mode complete to relay A

      @ics:emergency_remote
      Examples:
        | case | service               | algorithms          | how                 |
        | 9    | the emergency service | the NULL algorithms | with message type 0 |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | algorithms            | how                 |
        | 10   | service 1A2B3C | 128-NIA2 and 128-NEA2 | with message type 0 |

    Scenario Outline: [<case>] A <message> <how>
      Given the UE is <kind>
      And the upper layer starts <request> for <service>
      And the UE <readiness>
      When <role> A sends a <message> for <service>, <how>
      And the response time passes
      And 2 periods pass
      Then the UE has not yet sent a <reaction>
      When <role> B sends a <message> for <service>
      Then the UE sends a <reaction>

      @ics:nr_monitoring
      Examples:
        | case | kind           | request          | service        | readiness                                      | role  | message            | reaction         | how                     |
        | 11   | a 5G remote UE | relay monitoring | service 1A2B3C | gives a start instruction for relay monitoring | relay | relay announcement | discovery report | with discovery type 11  |
        | 12   | a 5G remote UE | relay monitoring | service 1A2B3C | gives a start instruction for relay monitoring | relay | relay announcement | discovery report | with discovery model 00 |
        | 13   | a 5G remote UE | relay monitoring | service 1A2B3C | gives a start instruction for relay monitoring | relay | relay announcement | discovery report | with discovery type 00  |
        | 14   | a 5G remote UE | relay monitoring | service 1A2B3C | gives a start instruction for relay monitoring | relay | relay announcement | discovery report | with discovery model 11 |

      @ics:nr_discoverer
      Examples:
        | case | kind           | request                    | service        | readiness                  | role  | message        | reaction         | how                     |
        | 15   | a 5G remote UE | relay discoverer operation | service 1A2B3C | sends a relay solicitation | relay | relay response | discovery report | with discovery type 11  |
        | 16   | a 5G remote UE | relay discoverer operation | service 1A2B3C | sends a relay solicitation | relay | relay response | discovery report | with discovery model 00 |

      @ics:nr_discoveree
      Examples:
        | case | kind       | request                    | service        | readiness                                                | role      | message            | reaction       | how                     |
        | 17   | a 5G relay | relay discoveree operation | service 1A2B3C | gives a start instruction for relay discoveree operation | remote UE | relay solicitation | relay response | with discovery type 00  |
        | 18   | a 5G relay | relay discoveree operation | service 1A2B3C | gives a start instruction for relay discoveree operation | remote UE | relay solicitation | relay response | with discovery model 11 |

    Scenario Outline: [<case>] A <role> has <link> at layer <layer>
      Given the UE is a 5G <role>
      And the layer is <layer>
      And the UE has <link> with <peer>
      And the link with <peer> is alive
      When <peer> sends its next keepalive request, with bit 8 of its message type set
      Then the UE sends no further keepalive response to <peer> with:
        | keep-alive counter | other than 2 |
      And the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay&l3_relay
      Examples:
        | case | role  | peer        | link                        | layer |
        | 19   | relay | remote UE A | a link with NULL algorithms | 3     |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote&l3_remote
      Examples:
        | case | role      | peer    | link                        | layer |
        | 20   | remote UE | relay A | a link with NULL algorithms | 3     |

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:l2_relay
      Examples:
        | case | role  | peer        | link   | layer |
        | 21   | relay | remote UE A | a link | 2     |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:l2_remote
      Examples:
        | case | role      | peer    | link   | layer |
        | 22   | remote UE | relay A | a link | 2     |

    @ics:nr_announcing|nr_discoveree @ics:emergency_relay @ics:user_plane_security|control_plane_security
    Scenario: [23] A relay is waiting for an identity response
      Given the UE is a 5G relay
      And the key outcome is failure
      And the UE offers the emergency service
      And remote UE A stops answering
      And remote UE A tries for a link for the emergency service, identified by its SUCI
      And the UE has sent an identity request to remote UE A
      When remote UE A gives its PEI, with bit 8 of its message type set
      And remote UE A gives its PEI
      Then the UE sends a link accept to remote UE A

  @req:ERR-03 @shall @monitored @rel18:9.3.2 @group:inopportune
  Rule: A signalling message that does not fit the state of the link, or its direction, is ignored

    @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
    Scenario Outline: [<case>] An established relay does not answer a <message>
      Given the UE is a 5G relay
      And the UE has a link with remote UE A
      And the link with remote UE A is alive
      When remote UE A sends a <message> out of turn
      Then the UE sends no <answer> with:
        | unasked | yes |
      And the link with remote UE A is alive

      Examples:
        | case | message                  | answer                                         |
        | 1    | security mode complete   | link accept or rekeying response               |
        | 2    | security mode command    | security mode complete or security mode reject |
        | 3    | identity request         | identity response                              |
        | 4    | identifier update accept | identifier update ack                          |

    @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
    Scenario Outline: [<case>] An established relay keeps its link at a <message>
      Given the UE is a 5G relay
      And the UE has a link with remote UE A
      And the link with remote UE A is alive
      When remote UE A sends a <message> out of turn
      And the response time passes
      Then the link with remote UE A is alive

      Examples:
        | case | message               |
        | 5    | security mode reject  |
        | 6    | link accept           |
        | 7    | link reject           |
        | 8    | release accept        |
        | 9    | keepalive response    |
        | 10   | modification accept   |
        | 11   | rekeying response     |
        | 12   | identifier update ack |

    @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
    Scenario Outline: [<case>] An established remote UE does not answer a <message>
      Given the UE is a 5G remote UE
      And the UE has a link with relay A
      And the link with relay A is alive
      When relay A sends a <message> out of turn
      Then the UE sends no <answer> with:
        | unasked | yes |
      And the link with relay A is alive

      Examples:
        | case | message                  | answer                                         |
        | 13   | security mode command    | security mode complete or security mode reject |
        | 14   | security mode complete   | link accept or rekeying response               |
        | 15   | identifier update accept | identifier update ack                          |

    @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
    Scenario Outline: [<case>] An established remote UE keeps its link at a <message>
      Given the UE is a 5G remote UE
      And the UE has a link with relay A
      And the link with relay A is alive
      When relay A sends a <message> out of turn
      And the response time passes
      Then the link with relay A is alive

      Examples:
        | case | message               |
        | 16   | security mode reject  |
        | 17   | link accept           |
        | 18   | link reject           |
        | 19   | release accept        |
        | 20   | keepalive response    |
        | 21   | modification accept   |
        | 22   | rekeying response     |
        | 23   | identifier update ack |

    Scenario Outline: [<case>] A <role> with a secured link gets a reject with no protection
      Given the UE is a 5G <role>
      And the UE has a secured link with <peer>
      And the link with <peer> is alive
      When <peer> sends a link reject out of turn, on the unprotected bearer
      And <peer> sends a security mode reject out of turn
      Then the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 24   | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 25   | remote UE | relay A |

    @ics:nr_announcing|nr_discoveree
    Scenario Outline: [<case>] A relay that has sent its command for <service> gets a keepalive request
      Given the UE is a 5G relay
      And the UE offers <service>
      And remote UE A requests a link for <service>, identified by <identity>
      And the UE sends a security mode command to remote UE A
      When remote UE A sends its next keepalive request
      And remote UE A sends the security mode complete
      Then the UE sends a link accept to remote UE A
      And the UE sends no keepalive response

      @ics:emergency_relay
      Examples:
        | case | service               | identity     |
        | 26   | the emergency service | its PEI only |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    |
        | 27   | service 1A2B3C | its PRUK ID |

    @ics:nr_monitoring|nr_discoverer
    Scenario Outline: [<case>] A remote UE gets the accept for <service> before any command
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for <service>
      And the upper layer starts a relay link for <service>, through relay A
      And the UE sends a link request to relay A
      When relay A sends a link accept out of turn
      And relay A sends its next keepalive request
      And the response time passes
      Then the UE has not yet sent a keepalive response
      And the UE has not yet sent a DHCP discover or router solicitation
      When relay A sends a security mode command with <algorithms>
      Then the UE sends a security mode complete to relay A

      @ics:emergency_remote
      Examples:
        | case | service               | algorithms          |
        | 28   | the emergency service | the NULL algorithms |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | algorithms            |
        | 29   | service 1A2B3C | 128-NIA2 and 128-NEA2 |

    Scenario Outline: [<case>] A <role> gets a keepalive request on a link that it has released
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      And <peer> releases the link with cause 2
      And the UE sends a release accept to <peer>
      When <peer> sends its next keepalive request
      Then the UE sends no further keepalive response to <peer>
      But when <peer> leaves
      Then the UE has a link with <other>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | other       |
        | 30   | relay | remote UE A | remote UE B |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | other   |
        | 31   | remote UE | relay A | relay B |

    Scenario Outline: [<case>] A <role> keeps its link at the rejects of requests that it has not made
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When <peer> sends a modification reject out of turn
      And <peer> sends an identifier update reject out of turn
      And the response time passes
      Then the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 32   | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 33   | remote UE | relay A |

    @ics:nr_announcing|nr_discoveree
    Scenario Outline: [<case>] A relay that has sent its command for <service> gets other requests and answers
      Given the UE is a 5G relay
      And the UE offers <service>
      And remote UE A requests a link for <service>, identified by <identity>
      And the UE sends a security mode command to remote UE A
      When remote UE A asks for a QoS flow with PQI 61
      And remote UE A asks for an identifier update
      And remote UE A sends a link accept out of turn
      And remote UE A sends a release accept out of turn
      And remote UE A sends the security mode complete
      Then the UE sends a link accept to remote UE A
      And the UE sends no modification accept or modification reject
      And the UE sends no identifier update accept

      @ics:emergency_relay
      Examples:
        | case | service               | identity     |
        | 34   | the emergency service | its PEI only |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    |
        | 35   | service 1A2B3C | its PRUK ID |

    @ics:nr_monitoring|nr_discoverer
    Scenario Outline: [<case>] A remote UE that waits for the command for <service> gets stray answers
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for <service>
      And the upper layer starts a relay link for <service>, through relay A
      And the UE sends a link request to relay A
      When relay A sends a release accept out of turn
      And relay A sends a rekeying response out of turn
      And relay A sends a security mode reject out of turn
      And relay A sends a security mode command with <algorithms>
      Then the UE sends a security mode complete to relay A

      @ics:emergency_remote
      Examples:
        | case | service               | algorithms          |
        | 36   | the emergency service | the NULL algorithms |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | algorithms            |
        | 37   | service 1A2B3C | 128-NIA2 and 128-NEA2 |

    Scenario Outline: [<case>] A <role> that has only accepted an identifier update gets an accept
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And <peer> asks for an identifier update
      And the UE sends an identifier update accept to <peer>
      When <peer> sends an identifier update accept out of turn, between the old layer-2 IDs
      Then the UE sends no identifier update ack to <peer> with:
        | unasked | yes |
      But the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 38   | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 39   | remote UE | relay A |

  @req:ERR-04 @shall @monitored @rel18:9.3.3
  Rule: A signalling message is ignored if a mandatory part is missing or wrong, or an unknown IE requires comprehension

    Scenario Outline: [<case>] A <role> gets a keepalive request <how>
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When <peer> sends its next keepalive request, <how>
      Then the UE sends no further keepalive response to <peer> with:
        | keep-alive counter | other than 2 |
      And the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | how                                                   |
        | 1    | relay | remote UE A | cut after its message type                            |
        | 2    | relay | remote UE A | cut inside its mandatory part                         |
        | 3    | relay | remote UE A | with an unknown type 4 IE that requires comprehension |
        | 4    | relay | remote UE A | with an unknown type 6 IE that requires comprehension |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | how                                                   |
        | 5    | remote UE | relay A | cut after its message type                            |
        | 6    | remote UE | relay A | cut inside its mandatory part                         |
        | 7    | remote UE | relay A | with an unknown type 4 IE that requires comprehension |
        | 8    | remote UE | relay A | with an unknown type 6 IE that requires comprehension |

    @ics:nr_announcing|nr_discoveree
    Scenario Outline: [<case>] A link request for <service> comes <how>
      Given the UE is a 5G relay
      And the UE offers <service>
      When remote UE A requests a link for <service>, identified by <identity>, <how>
      Then the UE sends no security mode command or link reject to remote UE A
      And the UE has not yet sent a key request or identity request
      And remote UE B gets a link for <service>, identified by <identity>

      @ics:emergency_relay
      Examples:
        | case | service               | identity     | how                                                   |
        | 9    | the emergency service | its PEI only | cut inside its mandatory part                         |
        | 10   | the emergency service | its PEI only | with an empty mandatory IE                            |
        | 11   | the emergency service | its PEI only | with an unknown type 4 IE that requires comprehension |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    | how                                                   |
        | 12   | service 1A2B3C | its PRUK ID | cut inside its mandatory part                         |
        | 13   | service 1A2B3C | its PRUK ID | with an empty mandatory IE                            |
        | 14   | service 1A2B3C | its PRUK ID | with an unknown type 4 IE that requires comprehension |

    @ics:nr_monitoring|nr_discoverer
    Scenario Outline: [<case>] A command for <service> comes <how>
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for <service>
      And the upper layer starts a relay link for <service>, through relay A
      And the UE sends a link request to relay A
      When relay A sends a security mode command with <algorithms>, <how>
      And the response time passes
      Then the UE has not yet sent a security mode complete or security mode reject
      When relay A sends a security mode command with <algorithms>
      Then the UE sends a security mode complete to relay A

      @ics:emergency_remote
      Examples:
        | case | service               | algorithms          | how                           |
        | 15   | the emergency service | the NULL algorithms | cut inside its mandatory part |
        | 16   | the emergency service | the NULL algorithms | with an empty mandatory IE    |

    @ics:nr_monitoring|nr_discoverer
    Scenario Outline: [<case>] A command for <service> comes <how>
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for <service>
      And the upper layer starts a relay link for <service>, through relay A
      And the UE sends a link request to relay A
      When relay A sends a security mode command with <algorithms>, <how>
      And the response time passes
      Then the UE has not yet sent a security mode complete or security mode reject
      When relay A sends a security mode command with <algorithms>
      Then the UE sends a security mode complete to relay A

      @ics:emergency_remote
      Examples:
        | case | service               | algorithms          | how                                                   |
        | 17   | the emergency service | the NULL algorithms | with an unknown type 6 IE that requires comprehension |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | algorithms            | how                                                   |
        | 18   | service 1A2B3C | 128-NIA2 and 128-NEA2 | with an unknown type 6 IE that requires comprehension |

    Scenario Outline: [<case>] A <role> gets a release request <how>
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When <peer> releases the link with cause 2, <how>
      Then the UE sends no release accept
      And the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | how                                                   |
        | 19   | relay | remote UE A | cut inside its mandatory part                         |
        | 20   | relay | remote UE A | with an unknown type 4 IE that requires comprehension |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | how                                                   |
        | 21   | remote UE | relay A | cut inside its mandatory part                         |
        | 22   | remote UE | relay A | with an unknown type 4 IE that requires comprehension |

    @ics:nr_announcing|nr_discoveree
    Scenario Outline: [<case>] The complete for <service> has an unknown IE that requires comprehension
      Given the UE is a 5G relay
      And the UE offers <service>
      And remote UE A requests a link for <service>, identified by <identity>
      And the UE sends a security mode command to remote UE A
      When remote UE A sends the security mode complete, with an unknown type 4 IE that requires comprehension
      Then the UE sends no link accept to remote UE A
      But when remote UE A leaves
      And the UE offers <service>
      Then remote UE B gets a link for <service>, identified by <identity>

      @ics:emergency_relay
      Examples:
        | case | service               | identity     |
        | 23   | the emergency service | its PEI only |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    |
        | 24   | service 1A2B3C | its PRUK ID |

    Scenario Outline: [<case>] A <role> is asked for <request>, <how>
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When <peer> asks for <request>, <how>
      Then the UE sends no <answer> to <peer> with:
        | unasked | yes |
      And the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:link_modification&l3_relay
      Examples:
        | case | role  | peer        | request                | answer                                     | how                                                   |
        | 25   | relay | remote UE A | a QoS flow with PQI 61 | modification accept or modification reject | cut inside its mandatory part                         |
        | 26   | relay | remote UE A | a QoS flow with PQI 61 | modification accept or modification reject | with an unknown type 4 IE that requires comprehension |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security @ics:link_modification&l3_remote
      Examples:
        | case | role      | peer    | request                | answer                                     | how                                                   |
        | 27   | remote UE | relay A | a QoS flow with PQI 61 | modification accept or modification reject | cut inside its mandatory part                         |
        | 28   | remote UE | relay A | a QoS flow with PQI 61 | modification accept or modification reject | with an unknown type 4 IE that requires comprehension |

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | request              | answer                                               | how                                                   |
        | 29   | relay | remote UE A | an identifier update | identifier update accept or identifier update reject | cut inside its mandatory part                         |
        | 30   | relay | remote UE A | an identifier update | identifier update accept or identifier update reject | with an unknown type 6 IE that requires comprehension |
        | 31   | relay | remote UE A | re-keying            | security mode command                                | with an unknown type 4 IE that requires comprehension |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | request              | answer                                               | how                                                   |
        | 32   | remote UE | relay A | an identifier update | identifier update accept or identifier update reject | cut inside its mandatory part                         |
        | 33   | remote UE | relay A | an identifier update | identifier update accept or identifier update reject | with an unknown type 6 IE that requires comprehension |
        | 34   | remote UE | relay A | re-keying            | security mode command                                | with an unknown type 4 IE that requires comprehension |

    @ics:nr_monitoring|nr_discoverer @ics:emergency_remote
    Scenario Outline: [<case>] An identity request comes <how>
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for the emergency service
      And the upper layer starts a relay link for the emergency service, through relay A
      And the UE sends a link request to relay A
      And relay A sends a security mode command with the NULL algorithms
      And the UE sends a security mode complete to relay A
      When relay A asks for the IMEI, <how>
      And the response time passes
      Then the UE has not yet sent an identity response
      When relay A asks for the IMEI
      Then the UE sends an identity response to relay A

      Examples:
        | case | how                                                   |
        | 35   | with an unknown type 4 IE that requires comprehension |

    @ics:nr_announcing|nr_discoveree @ics:emergency_relay
    Scenario: [36] An identity response has an unknown IE that requires comprehension
      Given the UE is a 5G relay
      And the key outcome is failure
      And the UE offers the emergency service
      And remote UE A stops answering
      And remote UE A tries for a link for the emergency service, identified by its SUCI
      And the UE has sent an identity request to remote UE A
      When remote UE A gives its PEI, with an unknown type 4 IE that requires comprehension
      Then the UE sends no link accept to remote UE A

    @ics:nr_monitoring|nr_discoverer @ics:l3_remote
    Scenario Outline: [<case>] The accept for <service> comes <how>
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for <service>
      And the upper layer starts a relay link for <service>, through relay A
      And the UE sends a link request to relay A
      And relay A sends a security mode command with <algorithms>
      And the UE sends a security mode complete to relay A
      When relay A accepts the link, <how>
      And the response time passes
      Then the UE has not yet sent a DHCP discover or router solicitation
      When relay A accepts the link
      Then the link with relay A is alive

      @ics:emergency_remote
      Examples:
        | case | service               | algorithms          | how                                                   |
        | 37   | the emergency service | the NULL algorithms | with an unknown type 4 IE that requires comprehension |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | algorithms            | how                                                   |
        | 38   | service 1A2B3C | 128-NIA2 and 128-NEA2 | with an unknown type 6 IE that requires comprehension |

    @ics:nr_monitoring|nr_discoverer
    Scenario Outline: [<case>] A link reject for <service> comes <how>
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for <service>
      And the upper layer starts a relay link for <service>, through relay A
      And the UE sends a link request to relay A
      When relay A rejects the link with cause 1, <how>
      And relay A sends a security mode command with <algorithms>
      Then the UE sends a security mode complete to relay A

      @ics:emergency_remote
      Examples:
        | case | service               | algorithms          | how                                                   |
        | 39   | the emergency service | the NULL algorithms | with an unknown type 4 IE that requires comprehension |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | algorithms            | how                           |
        | 40   | service 1A2B3C | 128-NIA2 and 128-NEA2 | cut inside its mandatory part |

    @ics:nr_announcing|nr_discoveree
    Scenario Outline: [<case>] For <service>, a sound complete follows a reject and a complete that are not
      Given the UE is a 5G relay
      And the UE offers <service>
      And remote UE A requests a link for <service>, identified by <identity>
      And the UE sends a security mode command to remote UE A
      When remote UE A rejects the security mode command with cause 111, with an unknown type 4 IE that requires comprehension
      And remote UE A sends the security mode complete, cut after its message type
      And remote UE A sends the security mode complete
      Then the UE sends a link accept to remote UE A

      @ics:emergency_relay
      Examples:
        | case | service               | identity     |
        | 41   | the emergency service | its PEI only |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    |
        | 42   | service 1A2B3C | its PRUK ID |

    Scenario Outline: [<case>] A <role> gets forty such messages in a row
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When <peer> sends its next keepalive request, cut inside its mandatory part
      And <peer> sends its next keepalive request, with message type 0
      And the last 2 steps are repeated 19 times
      Then the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 43   | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 44   | remote UE | relay A |

    @ics:link_refresh
    Scenario Outline: [<case>] A <role> gets an identifier update accept <how>
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      And <peer> stops answering
      And the UE is due for new identifiers
      And the UE sends an identifier update request to <peer>
      When <peer> accepts the identifier update, <how>
      Then the UE sends no further identifier update ack to <peer>
      But when <peer> leaves
      Then the UE has a link with <other>

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | other       | how                                                   |
        | 45   | relay | remote UE A | remote UE B | cut inside its mandatory part                         |
        | 46   | relay | remote UE A | remote UE B | with an unknown type 4 IE that requires comprehension |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | other   | how                                                   |
        | 47   | remote UE | relay A | relay B | cut inside its mandatory part                         |
        | 48   | remote UE | relay A | relay B | with an unknown type 4 IE that requires comprehension |

    Scenario Outline: [<case>] A <role> keeps its identifiers at an ack <how>
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      And <peer> stops answering
      And <peer> asks for an identifier update
      And the UE sends an identifier update accept to <peer>
      When <peer> acknowledges the identifier update, <how>
      And 1 second passes
      Then the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        | how                                                   |
        | 49   | relay | remote UE A | cut inside its mandatory part                         |
        | 50   | relay | remote UE A | with an unknown type 6 IE that requires comprehension |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    | how                                                   |
        | 51   | remote UE | relay A | cut inside its mandatory part                         |
        | 52   | remote UE | relay A | with an unknown type 6 IE that requires comprehension |

    Scenario Outline: [<case>] A <role> keeps its link at answers that it cannot read
      Given the UE is a 5G <role>
      And the UE has a link with <peer>
      And the link with <peer> is alive
      When <peer> sends a keepalive response out of turn, cut inside its mandatory part
      And <peer> sends an identifier update reject out of turn, cut inside its mandatory part
      And <peer> sends a rekeying response out of turn, with an unknown type 4 IE that requires comprehension
      And the response time passes
      Then the link with <peer> is alive

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security
      Examples:
        | case | role  | peer        |
        | 53   | relay | remote UE A |

      @ics:nr_monitoring|nr_discoverer @ics:emergency_remote|user_plane_security|control_plane_security
      Examples:
        | case | role      | peer    |
        | 54   | remote UE | relay A |

    @ics:nr_monitoring|nr_discoverer @ics:eap_authentication
    Scenario: [55] An AA message transport request has an unknown IE that requires comprehension
      Given the UE is a 5G remote UE
      And these facts hold:
        | security procedure | control plane |
        | PRUK               | absent        |
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      When relay A sends an EAP request, with an unknown type 4 IE that requires comprehension
      And the response time passes
      Then the UE has not yet sent a USIM request or AA message transport response
      When relay A repeats its EAP request
      Then the UE sends an AA message transport response to relay A

    @ics:nr_announcing|nr_discoveree @ics:eap_authentication
    Scenario: [56] An AA message transport response has an unknown IE that requires comprehension
      Given the UE is a 5G relay
      And these facts hold:
        | security procedure  | control plane |
        | network's challenge | present       |
      And the UE offers service 1A2B3C
      And remote UE A stops answering
      And remote UE A tries for a link for service 1A2B3C, identified by its SUCI
      And the UE sends an AA message transport request to remote UE A
      When remote UE A sends its EAP response, with an unknown type 6 IE that requires comprehension
      And the response time passes
      Then the UE has not yet sent an EAP response
      But when remote UE A sends its EAP response
      Then the UE sends an EAP response
