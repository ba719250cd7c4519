@spec:24.554 @role:remote @ics:nr_monitoring|nr_discoverer @reading:link-timers
Feature: A remote UE whose link request fails

  @req:LNK-28 @shall @monitored @rel18:7.2.2.6.1 @group:timer
  Rule: The link request is retransmitted under T5080 until it is answered, withdrawn or given up

    Scenario Outline: [<case>] No answer for <service>
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for <service>
      When the upper layer starts a relay link for <service>, through relay A
      Then the UE retransmits the link request to relay A every 8 seconds, and gives up
      But when the upper layer stops a relay link for <service>
      And the UE has discovered relay B for <service>
      And the upper layer starts a relay link for <service>, through relay B
      Then the UE sends a link request to relay B

      @ics:emergency_remote
      Examples:
        | case | service               |
        | 1    | the emergency service |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        |
        | 2    | service 1A2B3C |

    Scenario Outline: [<case>] The retransmission for <service> is answered
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for <service>
      And the upper layer starts a relay link for <service>, through relay A
      And the UE sends a link request to relay A
      When 8 seconds pass
      And relay A sends a security mode command with <algorithms>
      Then the UE sends a security mode complete to relay A
      When relay A accepts the link
      Then the UE does not retransmit the link request to relay A under its timer of 8 seconds
      And the link with relay A is alive

      @ics:emergency_remote
      Examples:
        | case | service               | algorithms          |
        | 3    | the emergency service | the NULL algorithms |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | algorithms            |
        | 4    | service 1A2B3C | 128-NIA2 and 128-NEA2 |

    Scenario Outline: [<case>] For <service>, <event>
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for <service>
      And the upper layer starts a relay link for <service>, through relay A
      And the UE sends a link request to relay A
      When <event>
      Then the UE does not retransmit the link request to relay A under its timer of 8 seconds
      But when the upper layer stops a relay link for <service>
      And the UE has discovered relay B for <service>
      And the upper layer starts a relay link for <service>, through relay B
      Then the UE sends a link request to relay B

      @ics:emergency_remote
      Examples:
        | case | service               | event                                   |
        | 5    | the emergency service | relay A rejects the link with cause 111 |
        | 6    | the emergency service | relay A rejects the link with cause 3   |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | event                                   |
        | 7    | service 1A2B3C | relay A rejects the link with cause 111 |
        | 8    | service 1A2B3C | relay A rejects the link with cause 3   |

    Scenario Outline: [<case>] The request for <service> is withdrawn
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for <service>
      And the upper layer starts a relay link for <service>, through relay A
      And the UE sends a link request to relay A
      When the upper layer stops a relay link for <service>
      Then the UE does not retransmit the link request to relay A under its timer of 8 seconds
      But the UE has discovered relay B for <service>
      And the upper layer starts a relay link for <service>, through relay B
      Then the UE sends a link request to relay B

      @ics:emergency_remote
      Examples:
        | case | service               |
        | 9    | the emergency service |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        |
        | 10   | service 1A2B3C |

    Scenario Outline: [<case>] The command for <service> comes, and no accept
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for <service>
      And the upper layer starts a relay link for <service>, through relay A
      And the UE sends a link request to relay A
      And relay A sends a security mode command with <algorithms>
      And the UE sends a security mode complete to relay A
      When 8 seconds pass
      Then the UE has sent a link request to relay A with:
        | retransmitted | yes |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | algorithms            |
        | 11   | service 1A2B3C | 128-NIA2 and 128-NEA2 |

      @ics:emergency_remote
      Examples:
        | case | service               | algorithms          |
        | 14   | the emergency service | the NULL algorithms |

    @ics:eap_authentication
    Scenario: [12] An EAP request comes, and no command
      Given the UE is a 5G remote UE
      And these facts hold:
        | security procedure | control plane |
        | PRUK               | absent        |
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay A
      And the UE sends a link request to relay A
      And relay A sends an EAP request
      And the UE sends an AA message transport response
      When 8 seconds pass
      Then the UE has sent a link request to relay A with:
        | retransmitted | yes |

    @ics:user_plane_security|control_plane_security
    Scenario: [13] The UE has rejected the command
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay A
      And the UE sends a link request to relay A
      When relay A sends a security mode command with 128-NIA2 and 128-NEA2, with altered capabilities
      Then the UE sends a security mode reject to relay A
      And the UE does not retransmit the link request to relay A under its timer of 8 seconds
      But when the upper layer stops a relay link for service 1A2B3C
      And the UE has discovered relay B for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay B
      Then the UE sends a link request to relay B

    Scenario Outline: [<case>] A reject for <service> is cut short
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for <service>
      And the upper layer starts a relay link for <service>, through relay A
      And the UE sends a link request to relay A
      When relay A rejects the link with cause 1, cut inside its mandatory part
      And 8 seconds pass
      Then the UE sends a link request to relay A

      @ics:emergency_remote
      Examples:
        | case | service               |
        | 15   | the emergency service |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        |
        | 16   | service 1A2B3C |

    @group:inopportune
    Scenario Outline: [<case>] The upper layer gives up while the USIM works on <challenge>
      Given the UE is a 5G remote UE
      And these facts hold:
        | security procedure | <procedure> |
        | PRUK               | absent      |
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request
      And the USIM falls behind
      And relay A sends <challenge>
      And the UE sends a USIM request
      When the upper layer stops a relay link for service 1A2B3C
      And the grace period passes
      And the response time passes
      And the USIM catches up
      Then the UE sends no security mode complete or AA message transport response to relay A
      But the UE has discovered relay B for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay B
      And the UE sends a link request to relay B

      @ics:gba_push
      Examples:
        | case | procedure  | challenge                          |
        | 17   | user plane | a GPI in its security mode command |

      @ics:eap_authentication
      Examples:
        | case | procedure     | challenge      |
        | 18   | control plane | an EAP request |

  @req:LNK-29 @shall @monitored @rel18:7.2.2.5 @group:timer
  Rule: After a reject with cause 1 or 5, the remote UE leaves that relay alone for a time

    Scenario Outline: [<case>] Cause <cause>, for <service>
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for <service>
      And the upper layer starts a relay link for <service>, through relay A
      And the UE sends a link request to relay A
      When relay A rejects the link with cause <cause>
      And the upper layer stops a relay link for <service>
      And the upper layer starts a relay link for <service>, through relay A
      Then the UE holds back any link request to relay A for its back-off time
      But when the upper layer stops a relay link for <service>
      And the UE has discovered relay B for <service>
      And the upper layer starts a relay link for <service>, through relay B
      Then the UE sends a link request to relay B

      @ics:emergency_remote
      Examples:
        | case | service               | cause |
        | 1    | the emergency service | 1     |
        | 2    | the emergency service | 5     |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | cause |
        | 3    | service 1A2B3C | 1     |
        | 4    | service 1A2B3C | 5     |

    @ics:user_plane_security|control_plane_security
    Scenario: [5] The reject comes after the complete
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay A
      And the UE sends a link request to relay A
      And relay A sends a security mode command with 128-NIA2 and 128-NEA2
      And the UE sends a security mode complete to relay A
      When relay A rejects the link with cause 5
      And the upper layer stops a relay link for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay A
      Then the UE holds back any link request to relay A for its back-off time
      But when the upper layer stops a relay link for service 1A2B3C
      And the UE has discovered relay B for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay B
      Then the UE sends a link request to relay B

    @ics:user_plane_security|control_plane_security @ics:nr_monitoring
    Scenario: [6] The relay announces itself again
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay A
      And the UE sends a link request to relay A
      When relay A rejects the link with cause 1
      And the upper layer stops a relay link for service 1A2B3C
      And relay A sends a relay announcement for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay A
      Then the UE holds back any link request to relay A for its back-off time
      But when the upper layer stops a relay link for service 1A2B3C
      And the UE has discovered relay B for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay B
      Then the UE sends a link request to relay B

    @ics:user_plane_security|control_plane_security
    Scenario: [7] The relay has another service
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for service 5D6E7F
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay A
      And the UE sends a link request to relay A
      When relay A rejects the link with cause 5
      And the upper layer stops a relay link for service 1A2B3C
      And the upper layer starts a relay link for service 5D6E7F, through relay A
      Then the UE holds back any link request to relay A for its back-off time
      But when the upper layer stops a relay link for service 5D6E7F
      And the UE has discovered relay B for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay B
      Then the UE sends a link request to relay B

  @req:LNK-30 @shall @monitored @rel18:7.2.2.5 @group:timer
  Rule: A congested relay gets no link request while its back-off timer T5088 runs

    Scenario Outline: [<case>] A reject for <service>, with <seconds> seconds
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for <service>
      And the upper layer starts a relay link for <service>, through relay A
      And the UE sends a link request to relay A
      When relay A rejects the link for congestion, with a back-off of <seconds> seconds
      And the upper layer stops a relay link for <service>
      And <wait> seconds pass
      And the upper layer starts a relay link for <service>, through relay A
      Then the UE holds back any link request to relay A for 6 seconds
      But when the upper layer stops a relay link for <service>
      And 10 seconds pass
      And the UE has discovered relay A for <service>
      And the upper layer starts a relay link for <service>, through relay A
      Then the UE sends a link request to relay A

      @ics:emergency_remote
      Examples:
        | case | service               | seconds | wait |
        | 1    | the emergency service | 10      | 0    |
        | 2    | the emergency service | 120     | 110  |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | seconds | wait |
        | 3    | service 1A2B3C | 10      | 0    |
        | 4    | service 1A2B3C | 120     | 110  |

    Scenario Outline: [<case>] A release for <service>
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for <service>
      And the UE gets a link to relay A for <service>, with <algorithms>
      When relay A releases the link for congestion, with a back-off of 20 seconds
      And the upper layer stops a relay link for <service>
      And 10 seconds pass
      And the upper layer starts a relay link for <service>, through relay A
      Then the UE holds back any link request to relay A for 6 seconds
      But when the upper layer stops a relay link for <service>
      And 10 seconds pass
      And the UE has discovered relay A for <service>
      And the upper layer starts a relay link for <service>, through relay A
      Then the UE sends a link request to relay A

      @ics:emergency_remote
      Examples:
        | case | service               | algorithms          |
        | 5    | the emergency service | the NULL algorithms |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | algorithms            |
        | 6    | service 1A2B3C | 128-NIA2 and 128-NEA2 |

    @only:rel18 @ics:l2_remote @ics:user_plane_security|control_plane_security
    Scenario: [7] A reject at layer 2
      Given the UE is a 5G remote UE
      And the layer is 2
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay A
      And the UE sends a link request to relay A
      When relay A rejects the link for congestion, with a back-off of 10 seconds
      And the upper layer stops a relay link for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay A
      Then the UE holds back any link request to relay A for 6 seconds
      But when the upper layer stops a relay link for service 1A2B3C
      And 10 seconds pass
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay A
      Then the UE sends a link request to relay A

    @only:rel18 @ics:user_plane_security|control_plane_security
    Scenario: [8] A reject after the security mode complete
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay A
      And the UE sends a link request to relay A
      And relay A sends a security mode command with 128-NIA2 and 128-NEA2
      And the UE sends a security mode complete to relay A
      When relay A rejects the link for congestion, with a back-off of 10 seconds
      And the upper layer stops a relay link for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay A
      Then the UE holds back any link request to relay A for 6 seconds
      But when the upper layer stops a relay link for service 1A2B3C
      And 10 seconds pass
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay A
      Then the UE sends a link request to relay A

  @req:LNK-31 @shall @monitored @rel18:7.2.2.5
  Rule: After cause 15 for its PRUK ID, the remote UE gives the same relay its SUCI, and another relay the PRUK ID

    Scenario Outline: [<case>] The same relay, for <service>
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for <service>
      And the upper layer starts a relay link for <service>, through relay A
      And the UE sends a link request to relay A with:
        | PRUK ID | present |
      When relay A rejects the link with cause 15
      And the upper layer stops a relay link for <service>
      And the upper layer starts a relay link for <service>, through relay A
      Then the UE sends a link request to relay A with:
        | identity type | SUCI   |
        | PRUK ID       | absent |

      @ics:emergency_remote
      Examples:
        | case | service               |
        | 1    | the emergency service |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        |
        | 2    | service 1A2B3C |

    Scenario Outline: [<case>] Another relay, for <service>
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for <service>
      And the upper layer starts a relay link for <service>, through relay A
      And the UE sends a link request to relay A with:
        | PRUK ID | present |
      When relay A rejects the link with cause 15
      And the upper layer stops a relay link for <service>
      And the UE has discovered relay B for <service>
      And the upper layer starts a relay link for <service>, through relay B
      Then the UE sends a link request to relay B
      And the UE sends no link request to relay B with:
        | PRUK ID           | absent |
        | SUCI given before | no     |

      @ics:emergency_remote
      Examples:
        | case | service               |
        | 3    | the emergency service |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        |
        | 4    | service 1A2B3C |

    @ics:user_plane_security|control_plane_security
    Scenario: [5] Having gone back to the relay, it has discarded the PRUK
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay A
      And the UE sends a link request to relay A with:
        | PRUK ID | present |
      And relay A rejects the link with cause 15
      And the upper layer stops a relay link for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay A
      And the UE sends a link request to relay A with:
        | identity type | SUCI |
      When the upper layer stops a relay link for service 1A2B3C
      And the UE has discovered relay B for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay B
      Then the UE sends a link request to relay B with:
        | PRUK ID | absent |

    @ics:gba_push
    Scenario: [6] The PRUK is from a GPI
      Given the UE is a 5G remote UE
      And the PRUK is absent
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay A
      And the UE sends a link request to relay A
      And relay A sends a GPI in its security mode command
      And the UE sends a security mode complete
      And relay A accepts the link
      And the response time passes
      And the upper layer stops a relay link for service 1A2B3C
      And the UE has discovered relay B for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay B
      And the UE sends a link request to relay B with:
        | PRUK ID | present |
      When relay B rejects the link with cause 15
      And the upper layer stops a relay link for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay B
      Then the UE sends a link request to relay B with:
        | identity type | SUCI   |
        | PRUK ID       | absent |

  @req:LNK-36 @shall @monitored @rel18:7.2.2.2/e @ics:user_plane_security|control_plane_security
  Rule: No nonce is used for two keys

    Scenario: [1] A second link to the same relay
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for service 1A2B3C
      And the UE gets a link to relay A for service 1A2B3C, with 128-NIA2 and 128-NEA2
      When the upper layer stops a relay link for service 1A2B3C
      And the UE sends a release request to relay A
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay A
      Then the UE sends a link request to relay A with:
        | nonce used before | no |

    @ics:link_refresh
    Scenario: [2] A re-keying
      Given the UE is a 5G remote UE
      And the UE has a secured link with relay A
      And the link with relay A is alive
      When the UE is due for new keys
      Then the UE sends a rekeying request to relay A with:
        | nonce used before | no |

  @req:LNK-55 @shall @monitored @rel18:8.2.3.2 @reading:refusals @reading:reselection @ics:relay_reselection @ics:user_plane_security|control_plane_security
  Rule: A remote UE that is turned away or gets no answer selects a relay anew, and leaves out one that has refused it

    @ics:nr_monitoring
    Scenario Outline: [<case>] A reject with cause <cause>
      Given the UE is a 5G remote UE
      And the PRUK is <PRUK>
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      And relay B sends a relay announcement for service 1A2B3C
      And relay A sends a relay announcement for service 1A2B3C
      When relay A rejects the link with cause <cause>
      And relay A sends a relay announcement for service 1A2B3C
      Then relay B offers service 1A2B3C until the UE asks it for a link
      And the UE sends no further link request to relay A

      Examples:
        | case | cause | PRUK    |
        | 1    | 1     | present |
        | 2    | 13    | present |
        | 3    | 15    | absent  |

    @ics:nr_monitoring
    Scenario Outline: [<case>] A release with cause <cause>
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      And relay A sends a security mode command with 128-NIA2 and 128-NEA2
      And the UE sends a security mode complete to relay A
      And relay A accepts the link
      And the link with relay A is alive
      And relay B sends a relay announcement for service 1A2B3C
      And relay A sends a relay announcement for service 1A2B3C
      When relay A releases the link with cause <cause>
      And relay A sends a relay announcement for service 1A2B3C
      Then relay B offers service 1A2B3C until the UE asks it for a link
      And the UE sends no further link request to relay A

      Examples:
        | case | cause |
        | 4    | 1     |
        | 5    | 13    |

    Scenario: [6] A release with cause 4
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      And relay A sends a security mode command with 128-NIA2 and 128-NEA2
      And the UE sends a security mode complete to relay A
      And relay A accepts the link
      And the link with relay A is alive
      And relay B offers service 1A2B3C
      When relay A releases the link with cause 4
      Then relay B offers service 1A2B3C until the UE gives up on relay A and asks it for a link

    @group:timer @links:2
    Scenario: [7] No answer to its link request
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      Then relay B offers service 1A2B3C until the UE gives up on relay A and asks it for a link

    @ics:link_indications @links:2
    Scenario: [8] The lower layers find the relay too poor
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      And relay A sends a security mode command with 128-NIA2 and 128-NEA2
      And the UE sends a security mode complete to relay A
      And relay A accepts the link
      And the link with relay A is alive
      And relay B offers service 1A2B3C
      When the lower layers find their criteria no longer met by relay A
      Then relay B offers service 1A2B3C until the UE asks it for a link

    @group:timer @ics:periodic_keepalive @links:2
    Scenario: [9] No answer to its keepalive requests
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      And relay A sends a security mode command with 128-NIA2 and 128-NEA2
      And the UE sends a security mode complete to relay A
      And relay A accepts the link
      And the link with relay A is alive
      When relay A stops answering
      And relay A sends its next keepalive request
      And 5 seconds pass
      Then relay B offers service 1A2B3C until the UE gives up on relay A and asks it for a link

    @ics:nr_monitoring
    Scenario: [10] After cause 15 for its SUCI, only that relay is heard
      Given the UE is a 5G remote UE
      And the PRUK is absent
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      When relay A rejects the link with cause 15
      And the response time passes
      And relay A sends a relay announcement for service 1A2B3C
      And the response time passes
      Then the UE sends no further link request to relay A
      But when the upper layer stops a relay link for service 1A2B3C
      And the UE has discovered relay B for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay B
      Then the UE sends a link request to relay B

    @ics:l2_remote
    Scenario: [11] At layer 2
      Given the UE is a 5G remote UE
      And the layer is 2
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      And relay B offers service 1A2B3C
      When relay A rejects the link with cause 1
      Then relay B offers service 1A2B3C until the UE asks it for a link

    Scenario: [12] The next relay turns it away too
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      And relay B offers service 1A2B3C
      And relay A rejects the link with cause 1
      And relay B offers service 1A2B3C until the UE asks it for a link
      And relay C offers service 1A2B3C
      When relay B rejects the link with cause 1
      Then relay C offers service 1A2B3C until the UE asks it for a link
