@spec:24.554 @role:any @reading:security-claims
Feature: 5G relay discovery: the radio resources of a UE in coverage

  @req:NRD-19 @shall @monitored @rel18:8.2.1.2.2.2/a @reading:idle-mode-request
  Rule: An idle announcer, discoverer or discoveree that needs resources from the cell connects to get them

    Scenario Outline: [<case>] Before a <message>
      Given the UE is a 5G <role>
      And these facts hold:
        | coverage        | present    |
        | mode            | idle       |
        | radio resources | on request |
      When the upper layer starts <procedure> for service 1A2B3C
      Then the UE sends a service request or tracking area update
      And the UE sends a <message>
      And the service request or tracking area update came no later than the <message>

      @ics:nr_announcing
      Examples:
        | case | role  | procedure        | message            |
        | 1    | relay | relay announcing | relay announcement |

      @ics:nr_discoverer
      Examples:
        | case | role      | procedure                  | message            |
        | 2    | remote UE | relay discoverer operation | relay solicitation |

    @ics:nr_discoveree
    Scenario: [3] Before it answers
      Given the UE is a 5G relay
      And these facts hold:
        | mode            | idle       |
        | radio resources | on request |
      When the upper layer starts relay discoveree operation for service 1A2B3C
      Then the UE sends a service request or tracking area update
      When the response time passes
      And remote UE A sends a relay solicitation for service 1A2B3C
      Then the UE sends a relay response

    Scenario Outline: [<case>] Before a <message> for the emergency service
      Given the UE is a 5G <role>
      And these facts hold:
        | coverage        | present    |
        | mode            | idle       |
        | radio resources | on request |
      When the upper layer starts <procedure> for the emergency service
      Then the UE sends a service request or tracking area update
      And the UE sends a <message>
      And the service request or tracking area update came no later than the <message>

      @ics:nr_announcing&emergency_relay
      Examples:
        | case | role  | procedure        | message            |
        | 4    | relay | relay announcing | relay announcement |

      @ics:nr_discoverer&emergency_remote
      Examples:
        | case | role      | procedure                  | message            |
        | 5    | remote UE | relay discoverer operation | relay solicitation |

  @req:NRD-20 @shall @monitored @rel18:8.2.1.2.2.3 @reading:lower-layer-instructions
  Rule: A connected UE that stops a discovery procedure has its lower layers tell the network

    Scenario Outline: [<case>] The upper layer stops <procedure>
      Given the UE is a 5G <role>
      And the coverage is present
      And the upper layer starts <procedure> for service 1A2B3C
      And the UE gives a <sign>
      When the upper layer stops <procedure> for service 1A2B3C
      Then the UE gives a resource release for <procedure>

      @ics:nr_announcing
      Examples:
        | case | role  | procedure        | sign               |
        | 1    | relay | relay announcing | relay announcement |

      @ics:nr_monitoring
      Examples:
        | case | role      | procedure        | sign              |
        | 2    | remote UE | relay monitoring | start instruction |

      @ics:nr_discoverer
      Examples:
        | case | role      | procedure                  | sign               |
        | 3    | remote UE | relay discoverer operation | relay solicitation |

      @ics:nr_discoveree
      Examples:
        | case | role  | procedure                  | sign              |
        | 4    | relay | relay discoveree operation | start instruction |

    Scenario Outline: [<case>] It loses its authorisation for <procedure>
      Given the UE is a 5G <role>
      And the coverage is present
      And the upper layer starts <procedure> for service 1A2B3C
      And the UE gives a <sign>
      When the <kind> authorisation is <none>
      Then the UE gives a resource release for <procedure>

      @ics:nr_announcing
      Examples:
        | case | role  | procedure        | sign               | kind  | none |
        | 5    | relay | relay announcing | relay announcement | relay | none |

      @ics:nr_monitoring
      Examples:
        | case | role      | procedure        | sign              | kind   | none   |
        | 6    | remote UE | relay monitoring | start instruction | remote | absent |

      @ics:nr_discoverer
      Examples:
        | case | role      | procedure                  | sign               | kind   | none   |
        | 7    | remote UE | relay discoverer operation | relay solicitation | remote | absent |

      @ics:nr_discoveree
      Examples:
        | case | role  | procedure                  | sign              | kind  | none |
        | 8    | relay | relay discoveree operation | start instruction | relay | none |

    Scenario Outline: [<case>] The upper layer stops <procedure> for the emergency service
      Given the UE is a 5G <role>
      And the coverage is present
      And the upper layer starts <procedure> for the emergency service
      And the UE gives a <sign>
      When the upper layer stops <procedure> for the emergency service
      Then the UE gives a resource release for <procedure>

      @ics:nr_announcing&emergency_relay
      Examples:
        | case | role  | procedure        | sign               |
        | 9    | relay | relay announcing | relay announcement |

      @ics:nr_monitoring&emergency_remote
      Examples:
        | case | role      | procedure        | sign              |
        | 10   | remote UE | relay monitoring | start instruction |
