@spec:24.554 @reading:security-claims @reading:5g-discovery-authorisation
Feature: 5G relay discovery: authorisation and stopping
  By default the UE is configured with the ordinary services 1A2B3C and 5D6E7F. A relay is connected in
  PLMN 001-01, where it is authorised. A remote UE is out of coverage.

  @req:NRD-11 @shall @monitored @rel18:8.2.1.2.2.2/a @role:relay @ics:nr_announcing
  Rule: An announcer acts on a request only if it is authorised where it is, and configured with the code

    Scenario Outline: [<case>] Nothing happens with <fact>: <value>
      Given the UE is a 5G relay
      And these facts hold:
        | <fact> | <value> |
      When the upper layer starts relay announcing for service 1A2B3C
      Then the UE sends no relay announcement
      But when the upper layer stops relay announcing for service 1A2B3C
      And every fact is back to its default
      And the upper layer starts relay announcing for service 5D6E7F
      Then the UE sends a relay announcement for service 5D6E7F

      Examples:
        | case | fact                | value          |
        | 1    | relay authorisation | none           |
        | 2    | relay authorisation | 001-02, 002-01 |
        | 3    | serving PLMN        | 001-001        |
        | 4    | relay services      | 5D6E7F         |

      @ics:l3_relay
      Examples: At layer 3
        | case | fact          | value       |
        | 5    | tracking area | non-allowed |

      Examples: Authorised for the other kind of relay
        | case | fact             | value     |
        | 6    | authorised layer | the other |

      @ics:nas_restrictions
      Examples: While T3346 runs
        | case | fact           | value                  |
        | 7    | NAS congestion | in mobility management |

    @ics:nas_restrictions&l2_relay
    Scenario: [8] At layer 2 too, nothing happens while T3346 runs
      Given the UE is a 5G relay
      And these facts hold:
        | layer          | 2                      |
        | NAS congestion | in mobility management |
      When the upper layer starts relay announcing for service 1A2B3C
      Then the UE sends no relay announcement
      But when the upper layer stops relay announcing for service 1A2B3C
      And every fact is back to its default
      And the upper layer starts relay announcing for service 5D6E7F
      Then the UE sends a relay announcement for service 5D6E7F

  @req:NRD-12 @shall @monitored @rel18:8.2.1.2.3.2/a @role:remote @ics:nr_monitoring
  Rule: A monitor acts on a request only if it is authorised where it is, and configured with the code

    Scenario Outline: [<case>] Nothing happens with <fact>: <value>
      Given the UE is a 5G remote UE
      And these facts hold:
        | <fact> | <value> |
      When the upper layer starts relay monitoring for service 1A2B3C
      And the response time passes
      And relay A sends a relay announcement for service 1A2B3C
      Then the UE sends no discovery report
      But when the upper layer stops relay monitoring for service 1A2B3C
      And every fact is back to its default
      And the upper layer starts relay monitoring for service 5D6E7F
      Then the UE gives a start instruction for relay monitoring
      When relay B sends a relay announcement for service 5D6E7F
      Then the UE sends a discovery report for service 5D6E7F

      Examples:
        | case | fact                 | value  |
        | 1    | remote authorisation | absent |
        | 2    | remote services      | 5D6E7F |

    @ics:l2_remote
    Scenario: [3] At layer 2, nothing happens in a non-allowed area
      Given the UE is a 5G remote UE
      And these facts hold:
        | layer         | 2           |
        | coverage      | present     |
        | tracking area | non-allowed |
      When the upper layer starts relay monitoring for service 1A2B3C
      And the response time passes
      And relay A sends a relay announcement for service 1A2B3C
      Then the UE sends no discovery report
      But when the upper layer stops relay monitoring for service 1A2B3C
      And the tracking area becomes allowed
      And the upper layer starts relay monitoring for service 5D6E7F
      Then the UE gives a start instruction for relay monitoring
      When relay B sends a relay announcement for service 5D6E7F
      Then the UE sends a discovery report for service 5D6E7F

    @ics:l3_remote
    Scenario: [4] At layer 3, a non-allowed area is no obstacle
      Given the UE is a 5G remote UE
      And these facts hold:
        | coverage      | present     |
        | tracking area | non-allowed |
      When the upper layer starts relay monitoring for service 1A2B3C
      Then the UE gives a start instruction for relay monitoring
      When relay A sends a relay announcement for service 1A2B3C
      Then the UE sends a discovery report for service 1A2B3C

  @req:NRD-13 @shall @monitored @rel18:8.2.1.3.1.2/a @role:remote @ics:nr_discoverer
  Rule: A discoverer acts on a request only if it is authorised where it is, and configured with the code

    Scenario Outline: [<case>] Nothing happens with <fact>: <value>
      Given the UE is a 5G remote UE
      And these facts hold:
        | <fact> | <value> |
      When the upper layer starts relay discoverer operation for service 1A2B3C
      Then the UE sends no relay solicitation
      But when the upper layer stops relay discoverer operation for service 1A2B3C
      And every fact is back to its default
      And the upper layer starts relay discoverer operation for service 5D6E7F
      Then the UE sends a relay solicitation for service 5D6E7F

      Examples:
        | case | fact                 | value  |
        | 1    | remote authorisation | absent |
        | 2    | remote services      | 5D6E7F |

    @ics:l2_remote
    Scenario: [3] At layer 2, nothing happens in a non-allowed area
      Given the UE is a 5G remote UE
      And these facts hold:
        | layer         | 2           |
        | coverage      | present     |
        | tracking area | non-allowed |
      When the upper layer starts relay discoverer operation for service 1A2B3C
      Then the UE sends no relay solicitation
      But when the upper layer stops relay discoverer operation for service 1A2B3C
      And the tracking area becomes allowed
      And the upper layer starts relay discoverer operation for service 5D6E7F
      Then the UE sends a relay solicitation for service 5D6E7F

    @ics:l3_remote
    Scenario: [4] At layer 3, a non-allowed area is no obstacle
      Given the UE is a 5G remote UE
      And these facts hold:
        | coverage      | present     |
        | tracking area | non-allowed |
      When the upper layer starts relay discoverer operation for service 1A2B3C
      Then the UE sends a relay solicitation for service 1A2B3C

  @req:NRD-14 @shall @monitored @rel18:8.2.1.3.2.2/a @role:relay @ics:nr_discoveree
  Rule: A discoveree acts on a request only if it is authorised where it is, and configured with the code

    Scenario Outline: [<case>] Nothing happens with <fact>: <value>
      Given the UE is a 5G relay
      And these facts hold:
        | <fact> | <value> |
      When the upper layer starts relay discoveree operation for service 1A2B3C
      And the response time passes
      And remote UE A sends a relay solicitation for service 1A2B3C
      Then the UE sends no relay response
      But when the upper layer stops relay discoveree operation for service 1A2B3C
      And every fact is back to its default
      And the upper layer starts relay discoveree operation for service 5D6E7F
      Then the UE gives a start instruction for relay discoveree operation
      When remote UE B sends a relay solicitation for service 5D6E7F
      Then the UE sends a relay response for service 5D6E7F

      Examples:
        | case | fact                | value          |
        | 1    | relay authorisation | none           |
        | 2    | relay authorisation | 001-02, 002-01 |
        | 3    | serving PLMN        | 001-001        |
        | 4    | relay services      | 5D6E7F         |

      @ics:l3_relay
      Examples: At layer 3
        | case | fact          | value       |
        | 5    | tracking area | non-allowed |

      Examples: Authorised for the other kind of relay
        | case | fact             | value     |
        | 6    | authorised layer | the other |

      @ics:nas_restrictions
      Examples: While T3346 runs
        | case | fact           | value                  |
        | 7    | NAS congestion | in mobility management |

    @ics:nas_restrictions&l2_relay
    Scenario: [8] At layer 2 too, nothing happens while T3346 runs
      Given the UE is a 5G relay
      And these facts hold:
        | layer          | 2                      |
        | NAS congestion | in mobility management |
      When the upper layer starts relay discoveree operation for service 1A2B3C
      And the response time passes
      And remote UE A sends a relay solicitation for service 1A2B3C
      Then the UE sends no relay response
      But when the upper layer stops relay discoveree operation for service 1A2B3C
      And every fact is back to its default
      And the upper layer starts relay discoveree operation for service 5D6E7F
      Then the UE gives a start instruction for relay discoveree operation

  @req:NRD-15 @shall @monitored @rel18:8.2.1.2.2.3 @role:relay @ics:nr_announcing @reading:stopping
  Rule: The announcer stops when the upper layer withdraws its request, or when it is no longer authorised

    Scenario: [1] The request is withdrawn
      Given the UE is a 5G relay
      And the upper layer starts relay announcing for service 1A2B3C
      And the UE sends a relay announcement
      When the upper layer stops relay announcing for service 1A2B3C
      Then the UE stops sending the relay announcement
      But when the upper layer starts relay announcing for service 5D6E7F
      Then the UE sends a relay announcement for service 5D6E7F

    Scenario Outline: [<case>] The change is to <fact>: <value>
      Given the UE is a 5G relay
      And the upper layer starts relay announcing for service 1A2B3C
      And the UE sends a relay announcement
      When these facts hold:
        | <fact> | <value> |
      Then the UE stops sending the relay announcement
      But when the upper layer stops relay announcing for service 1A2B3C
      And every fact is back to its default
      And the upper layer starts relay announcing for service 5D6E7F
      Then the UE sends a relay announcement for service 5D6E7F

      Examples:
        | case | fact                | value          |
        | 2    | relay authorisation | none           |
        | 3    | relay authorisation | 001-02, 002-01 |
        | 4    | serving PLMN        | 001-001        |
        | 5    | relay services      | 5D6E7F         |

      @ics:l3_relay
      Examples: At layer 3
        | case | fact          | value       |
        | 6    | tracking area | non-allowed |

      Examples: Authorised for the other kind of relay
        | case | fact             | value     |
        | 7    | authorised layer | the other |

      @ics:nas_restrictions
      Examples: While T3346 runs
        | case | fact           | value                  |
        | 8    | NAS congestion | in mobility management |

  @req:NRD-16 @shall @monitored @rel18:8.2.1.2.3.3 @role:remote @ics:nr_monitoring @reading:stopping
  Rule: The monitor stops when the upper layer withdraws its request, or when it is no longer authorised

    Scenario: [1] The request is withdrawn
      Given the UE is a 5G remote UE
      And the upper layer starts relay monitoring for service 1A2B3C
      And the UE gives a start instruction for relay monitoring
      When the upper layer stops relay monitoring for service 1A2B3C
      Then the UE gives a stop instruction for relay monitoring
      When the grace period passes
      And relay A sends a relay announcement for service 1A2B3C
      Then the UE sends no discovery report
      But when the upper layer starts relay monitoring for service 5D6E7F
      Then the UE gives a start instruction for relay monitoring
      When relay B sends a relay announcement for service 5D6E7F
      Then the UE sends a discovery report for service 5D6E7F

    Scenario Outline: [<case>] The change is to <fact>: <value>
      Given the UE is a 5G remote UE
      And the upper layer starts relay monitoring for service 1A2B3C
      And the UE gives a start instruction for relay monitoring
      When these facts hold:
        | <fact> | <value> |
      Then the UE gives a stop instruction for relay monitoring
      When the grace period passes
      And relay A sends a relay announcement for service 1A2B3C
      Then the UE sends no discovery report
      But when the upper layer stops relay monitoring for service 1A2B3C
      And every fact is back to its default
      And the upper layer starts relay monitoring for service 5D6E7F
      Then the UE gives a start instruction for relay monitoring
      When relay B sends a relay announcement for service 5D6E7F
      Then the UE sends a discovery report for service 5D6E7F

      Examples:
        | case | fact                 | value  |
        | 2    | remote authorisation | absent |
        | 3    | remote services      | 5D6E7F |

  @req:NRD-17 @shall @monitored @rel18:8.2.1.3.1.3 @role:remote @ics:nr_discoverer @reading:stopping
  Rule: The discoverer stops when the upper layer withdraws its request, or when it is no longer authorised

    Scenario: [1] The request is withdrawn
      Given the UE is a 5G remote UE
      And the upper layer starts relay discoverer operation for service 1A2B3C
      And the UE sends a relay solicitation
      When the upper layer stops relay discoverer operation for service 1A2B3C
      Then the UE stops sending the relay solicitation
      But when the upper layer starts relay discoverer operation for service 5D6E7F
      Then the UE sends a relay solicitation for service 5D6E7F

    Scenario Outline: [<case>] The change is to <fact>: <value>
      Given the UE is a 5G remote UE
      And the upper layer starts relay discoverer operation for service 1A2B3C
      And the UE sends a relay solicitation
      When these facts hold:
        | <fact> | <value> |
      Then the UE stops sending the relay solicitation
      But when the upper layer stops relay discoverer operation for service 1A2B3C
      And every fact is back to its default
      And the upper layer starts relay discoverer operation for service 5D6E7F
      Then the UE sends a relay solicitation for service 5D6E7F

      Examples:
        | case | fact                 | value  |
        | 2    | remote authorisation | absent |
        | 3    | remote services      | 5D6E7F |

  @req:NRD-18 @shall @monitored @rel18:8.2.1.3.2.3 @role:relay @ics:nr_discoveree @reading:stopping
  Rule: The discoveree stops when the upper layer withdraws its request, or when it is no longer authorised

    Scenario: [1] The request is withdrawn
      Given the UE is a 5G relay
      And the upper layer starts relay discoveree operation for service 1A2B3C
      And the UE gives a start instruction for relay discoveree operation
      When the upper layer stops relay discoveree operation for service 1A2B3C
      Then the UE gives a stop instruction for relay discoveree operation
      When the grace period passes
      And remote UE A sends a relay solicitation for service 1A2B3C
      Then the UE sends no relay response
      But when the upper layer starts relay discoveree operation for service 5D6E7F
      Then the UE gives a start instruction for relay discoveree operation
      When remote UE B sends a relay solicitation for service 5D6E7F
      Then the UE sends a relay response for service 5D6E7F

    Scenario Outline: [<case>] The change is to <fact>: <value>
      Given the UE is a 5G relay
      And the upper layer starts relay discoveree operation for service 1A2B3C
      And the UE gives a start instruction for relay discoveree operation
      When these facts hold:
        | <fact> | <value> |
      Then the UE gives a stop instruction for relay discoveree operation
      When the grace period passes
      And remote UE A sends a relay solicitation for service 1A2B3C
      Then the UE sends no relay response
      But when the upper layer stops relay discoveree operation for service 1A2B3C
      And every fact is back to its default
      And the upper layer starts relay discoveree operation for service 5D6E7F
      Then the UE gives a start instruction for relay discoveree operation
      When remote UE B sends a relay solicitation for service 5D6E7F
      Then the UE sends a relay response for service 5D6E7F

      Examples:
        | case | fact                | value          |
        | 2    | relay authorisation | none           |
        | 3    | relay authorisation | 001-02, 002-01 |
        | 4    | serving PLMN        | 001-001        |
        | 5    | relay services      | 5D6E7F         |

      @ics:l3_relay
      Examples: At layer 3
        | case | fact          | value       |
        | 6    | tracking area | non-allowed |

      Examples: Authorised for the other kind of relay
        | case | fact             | value     |
        | 7    | authorised layer | the other |

      @ics:nas_restrictions
      Examples: While T3346 runs
        | case | fact           | value                  |
        | 8    | NAS congestion | in mobility management |
