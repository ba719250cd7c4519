@spec:24.554 @role:relay @ics:nr_announcing|nr_discoveree @reading:link-timers
Feature: A relay whose link does not go straight through

  @req:LNK-32 @shall @monitored @rel18:7.2.2.5 @ics:user_plane_security|control_plane_security
  Rule: A link reject has one of the listed causes, and says so if the relay lacks resources

    Scenario: [1] It has no room for another remote UE
      Given the UE is a 5G relay
      And the UE offers service 1A2B3C
      When the room for remote UEs is absent
      And the response time passes
      And 3 seconds pass
      And remote UE A requests a link for service 1A2B3C, identified by its PRUK ID
      Then the UE sends a link reject or security mode command to remote UE A
      And the UE sends no link reject with:
        | cause | other than 5 or 13 |
      But when remote UE A leaves
      And every fact is back to its default
      And the UE offers service 1A2B3C
      Then remote UE B gets a link for service 1A2B3C, identified by its PRUK ID

  @req:LNK-33 @shall @monitored @rel18:7.2.10.6.1/a @group:timer
  Rule: The security mode command is retransmitted under T5089 until it is answered or given up

    Scenario Outline: [<case>] No answer for <service>
      Given the UE is a 5G relay
      And the UE offers <service>
      When remote UE A requests a link for <service>, identified by <identity>
      Then the UE retransmits the security mode command to remote UE A every 2 seconds, and gives up
      When remote UE A sends the security mode complete
      Then the UE sends no link accept to remote UE A
      But when remote UE A leaves
      And the UE offers <service>
      Then remote UE B gets a link for <service>, identified by <identity>

      @ics:emergency_relay
      Examples:
        | case | service               | identity     |
        | 1    | the emergency service | its PEI only |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    |
        | 2    | service 1A2B3C | its PRUK ID |

    Scenario Outline: [<case>] The command for <service> is answered
      Given the UE is a 5G relay
      And the UE offers <service>
      And remote UE A requests a link for <service>, identified by <identity>
      And the UE sends a security mode command to remote UE A
      When remote UE A sends the security mode complete
      Then the UE sends a link accept to remote UE A
      And the UE does not retransmit the security mode command to remote UE A under its timer of 2 seconds
      And the link with remote UE A is alive

      @ics:emergency_relay
      Examples:
        | case | service               | identity     |
        | 3    | the emergency service | its PEI only |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    |
        | 4    | service 1A2B3C | its PRUK ID |

    @ics:user_plane_security|control_plane_security
    Scenario: [5] No answer in a re-keying
      Given the UE is a 5G relay
      And the UE has a secured link with remote UE A
      And the link with remote UE A is alive
      When remote UE A stops answering
      And remote UE A asks for re-keying
      Then the UE retransmits the security mode command to remote UE A every 2 seconds, and gives up
      But when remote UE A leaves
      Then the UE has a secured link with remote UE B

    @ics:user_plane_security|control_plane_security
    Scenario: [6] A release request comes in a re-keying
      Given the UE is a 5G relay
      And the UE has a secured link with remote UE A
      And the link with remote UE A is alive
      And remote UE A stops answering
      And remote UE A asks for re-keying
      And the UE sends a security mode command to remote UE A
      When remote UE A releases the link with cause 2
      Then the UE sends a release accept to remote UE A
      And the UE does not retransmit the security mode command to remote UE A under its timer of 2 seconds

    Scenario Outline: [<case>] The complete for <service> is cut short
      Given the UE is a 5G relay
      And the UE offers <service>
      And remote UE A requests a link for <service>, identified by <identity>
      And the UE sends a security mode command to remote UE A
      When remote UE A sends the security mode complete, cut inside its mandatory part
      And 2 seconds pass
      Then the UE sends a security mode command to remote UE A

      @ics:emergency_relay
      Examples:
        | case | service               | identity     |
        | 7    | the emergency service | its PEI only |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    |
        | 8    | service 1A2B3C | its PRUK ID |

    @ics:user_plane_security|control_plane_security
    Scenario: [9] No answer to the command that follows cause 9
      Given the UE is a 5G relay
      And the UE offers service 1A2B3C
      And remote UE A requests a link for service 1A2B3C, identified by its PRUK ID
      And the UE sends a security mode command to remote UE A
      When remote UE A rejects the security mode command with cause 9
      Then the UE retransmits the security mode command to remote UE A every 2 seconds, and gives up

    @ics:user_plane_security|control_plane_security
    Scenario: [10] A keepalive request comes in a re-keying
      Given the UE is a 5G relay
      And the UE has a secured link with remote UE A
      And the link with remote UE A is alive
      When remote UE A stops answering
      And remote UE A asks for re-keying
      And remote UE A sends its next keepalive request
      Then the UE retransmits the security mode command to remote UE A every 2 seconds, and gives up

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

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:l3_relay
      Examples:
        | case | role  | peer        | other       | link   | layer |
        | 11   | relay | remote UE A | remote UE B | a link | 3     |

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay|user_plane_security|control_plane_security @ics:l2_relay
      Examples:
        | case | role  | peer        | other       | link   | layer |
        | 12   | relay | remote UE A | remote UE B | a link | 2     |

      @ics:nr_announcing|nr_discoveree @ics:emergency_relay&l3_relay
      Examples:
        | case | role  | peer        | other       | link                        | layer |
        | 13   | relay | remote UE A | remote UE B | a link with NULL algorithms | 3     |

  @req:LNK-34 @shall @monitored @rel18:7.2.10.5
  Rule: A security mode reject ends the establishment, but after cause 9 the command comes again with another LSB

    Scenario Outline: [<case>] Cause <cause>, for <service>
      Given the UE is a 5G relay
      And the UE offers <service>
      And remote UE A requests a link for <service>, identified by <identity>
      And the UE sends a security mode command to remote UE A
      When remote UE A rejects the security mode command with cause <cause>
      And remote UE A sends the security mode complete
      Then the UE does not retransmit the security mode command to remote UE A under its timer of 2 seconds
      And the UE sends no link accept to remote UE A
      But when remote UE A leaves
      And the UE offers <service>
      Then remote UE B gets a link for <service>, identified by <identity>

      @ics:emergency_relay
      Examples:
        | case | service               | identity     | cause |
        | 1    | the emergency service | its PEI only | 8     |
        | 2    | the emergency service | its PEI only | 111   |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    | cause |
        | 3    | service 1A2B3C | its PRUK ID | 8     |
        | 4    | service 1A2B3C | its PRUK ID | 111   |

    @ics:user_plane_security|control_plane_security
    Scenario: [5] Cause 9
      Given the UE is a 5G relay
      And the UE offers service 1A2B3C
      And remote UE A requests a link for service 1A2B3C, identified by its PRUK ID
      And the UE sends a security mode command to remote UE A
      When remote UE A rejects the security mode command with cause 9
      Then the UE has sent a security mode command to remote UE A with:
        | MAC-I check | valid |
        | LSB is new  | yes   |
      When remote UE A sends the security mode complete
      Then the UE sends a link accept to remote UE A

    @ics:user_plane_security|control_plane_security
    Scenario Outline: [<case>] Cause <cause> ends it too
      Given the UE is a 5G relay
      And the UE offers service 1A2B3C
      And remote UE A requests a link for service 1A2B3C, identified by its PRUK ID
      And the UE sends a security mode command to remote UE A
      When remote UE A rejects the security mode command with cause <cause>
      And remote UE A sends the security mode complete
      Then the UE sends no link accept to remote UE A
      But when remote UE A leaves
      Then the UE has a secured link with remote UE B

      Examples:
        | case | cause |
        | 6    | 5     |
        | 7    | 7     |
        | 8    | 10    |

    @ics:gba_push
    Scenario: [9] A command with a GPI is rejected with cause 111
      Given the UE is a 5G relay
      And the network's challenge is present
      And the UE offers service 1A2B3C
      And remote UE A requests a link for service 1A2B3C, identified by its SUCI
      And the UE sends a security mode command to remote UE A
      When remote UE A rejects the security mode command with cause 111
      Then the UE holds back any key request or security mode command for 3 seconds
      But remote UE B gets a link for service 1A2B3C, identified by its PRUK ID

    @ics:gba_push
    Scenario: [10] Cause 14 stops the timer, though the next GPI is slow to come
      Given the UE is a 5G relay
      And the network's challenge is present
      And the UE offers service 1A2B3C
      And remote UE A requests a link for service 1A2B3C, identified by its SUCI
      And the UE sends a security mode command to remote UE A
      When the network falls behind
      And remote UE A stops answering
      And remote UE A finds the GPI out of synchronisation
      Then the UE does not retransmit the security mode command to remote UE A under its timer of 2 seconds
      But when remote UE A leaves
      And the network catches up
      Then remote UE B gets a link for service 1A2B3C, identified by its PRUK ID

    @ics:user_plane_security|control_plane_security
    Scenario: [11] The command of a re-keying is rejected
      Given the UE is a 5G relay
      And the UE has a secured link with remote UE A
      And the link with remote UE A is alive
      And remote UE A stops answering
      And remote UE A asks for re-keying
      And the UE sends a security mode command to remote UE A
      When remote UE A rejects the security mode command with cause 111
      Then the UE does not retransmit the security mode command to remote UE A under its timer of 2 seconds
      And the UE sends no rekeying response to remote UE A
      When 6 seconds pass
      Then requirement LNK-41 holds
      But when remote UE A leaves
      Then the UE has a secured link with remote UE B

    @ics:gba_push @group:invalid
    Scenario: [12] After cause 14, a complete with no protection comes before the next GPI
      Given the UE is a 5G relay
      And the network's challenge is present
      And the UE offers service 1A2B3C
      And remote UE A requests a link for service 1A2B3C, identified by its SUCI
      And the UE sends a security mode command to remote UE A
      And the network falls behind
      And remote UE A stops answering
      When remote UE A finds the GPI out of synchronisation
      And remote UE A sends the security mode complete, with no protection
      And the network catches up
      Then the UE sends no link accept or identity request to remote UE A
      But when the response time passes
      And remote UE A leaves
      Then remote UE B gets a link for service 1A2B3C, identified by its PRUK ID

  @req:LNK-35 @shall @monitored @rel18:7.2.2.6.2 @group:inopportune
  Rule: A repeated request is no conflict, and an old link lasts until a new one with the same remote UE has succeeded

    Scenario Outline: [<case>] The request for <service> is retransmitted
      Given the UE is a 5G relay
      And the UE offers <service>
      And remote UE A requests a link for <service>, identified by <identity>
      And the UE sends a security mode command to remote UE A
      When remote UE A repeats its link request
      And 2 seconds pass
      And the response time passes
      Then the UE sends a link accept to remote UE A
      And the UE sends no link reject

      @ics:emergency_relay
      Examples:
        | case | service               | identity     |
        | 1    | the emergency service | its PEI only |

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    |
        | 2    | service 1A2B3C | its PRUK ID |

    @links:2
    Scenario Outline: [<case>] The second request for <service> fails
      Given the UE is a 5G relay
      And the UE offers <service>
      And remote UE A gets a link for <service>, identified by <identity>
      And remote UE A requests a link for <service>, identified by <identity>
      And the UE sends a security mode command to remote UE A
      When remote UE A rejects the security mode command with cause 111
      And remote UE A goes back to its earlier link
      Then the link with remote UE A is alive

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    |
        | 3    | service 1A2B3C | its PRUK ID |

    @links:2
    Scenario Outline: [<case>] The second request for <service> succeeds
      Given the UE is a 5G relay
      And the UE offers <service>
      And remote UE A gets a link for <service>, identified by <identity>
      Then remote UE A gets a link for <service>, identified by <identity>
      And the link with remote UE A is alive

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        | identity    |
        | 4    | service 1A2B3C | its PRUK ID |

    @links:2 @ics:user_plane_security|control_plane_security
    Scenario: [5] The second request comes when the relay has no room
      Given the UE is a 5G relay
      And the UE offers service 1A2B3C
      And remote UE A gets a link for service 1A2B3C, identified by its PRUK ID
      And the room for remote UEs is absent
      And remote UE A requests a link for service 1A2B3C, identified by its PRUK ID
      And the UE sends a security mode command or link reject to remote UE A
      When remote UE A leaves
      And remote UE A goes back to its earlier link
      Then the link with remote UE A is alive

  @req:LNK-37 @shall @monitored @rel18:7.2.14.5.1 @group:timer @ics:emergency_relay
  Rule: A relay gives up asking for a PEI that it does not get

    Scenario: [1] The remote UE does not answer
      Given the UE is a 5G relay
      And the key outcome is failure
      And the UE offers the emergency service
      When remote UE A stops answering
      And remote UE A tries for a link for the emergency service, identified by its SUCI
      Then the UE has sent an identity request to remote UE A
      And the UE sends the identity request to remote UE A no more often than it may, in 3 minutes
      And the UE sends no link accept to remote UE A

    @group:inopportune
    Scenario Outline: [<case>] The remote UE <does> in place of an answer
      Given the UE is a 5G relay
      And the key outcome is failure
      And the UE offers the emergency service
      And remote UE A stops answering
      And remote UE A tries for a link for the emergency service, identified by its SUCI
      And the UE has sent an identity request to remote UE A
      When remote UE A <does>
      Then the UE sends no link accept to remote UE A
      But when remote UE A releases the link with cause 2
      And the response time passes
      And the UE offers the emergency service
      Then remote UE B gets a link for the emergency service, identified by its PEI only

      Examples:
        | case | does                             |
        | 2    | sends its next keepalive request |
        | 3    | asks for an IP address           |

  @req:LNK-68 @shall @monitored @rel18:7.2.14.2 @group:timer @ics:emergency_relay
  Rule: A relay does not repeat its identity request while the timer runs, nor after the response

    Scenario: [1] No response
      Given the UE is a 5G relay
      And the key outcome is failure
      And the UE offers the emergency service
      When remote UE A stops answering
      And remote UE A tries for a link for the emergency service, identified by its SUCI
      Then the UE has sent an identity request to remote UE A
      And the UE waits for its identity timer before it asks again

    Scenario: [2] The response comes
      Given the UE is a 5G relay
      And the key outcome is failure
      And the UE offers the emergency service
      And remote UE A gets a link for the emergency service, identified by its SUCI
      And the UE has sent an identity request to remote UE A
      When remote UE A sends its next keepalive request
      Then the UE holds back any identity request to remote UE A for 20 seconds
      And the link with remote UE A is alive
