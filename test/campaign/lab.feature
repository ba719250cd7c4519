@spec:LAB @draft:1.1 @role:relay @ics:relay_announcing
Feature: A lab's own cases

  Background:
    Given the UE is an LTE relay

  @req:LAB-01 @shall
  Rule: A relay announces the service that it is asked to

    Scenario Outline: [<case>] Service <code>
      Given the relay services are <code>
      When the upper layer starts relay announcing for service <code>
      Then the UE sends a relay announcement for service <code>

      Examples:
        | case | code   |
        | 1    | A10001 |
        | 2    | A10002 |
        | 3    | A10003 |

  @req:LAB-02 @may @draft:1.10/b.3
  Rule: A relay keeps announcing

    Scenario Outline: [<case>] Service <code>
      Given the relay services are <code>
      When the upper layer starts relay announcing for service <code>
      And <periods> periods pass
      Then the UE is still sending the relay announcement for service <code>

      Examples:
        | case | code   | periods |
        | 1    | A20001 | 2       |
        | 2    | A20002 | 30      |

  @req:LAB-03 @procedure @draft:2 @ics:limited_service_relay
  Rule: The reference UE does not claim this one

    Scenario: [1] Any service
      When the upper layer starts relay announcing for service 1A2B3C
      Then the UE sends a relay announcement

  @req:LAB-04 @shall @draft:3 @untested
  Rule: The network routes the call
    No UE takes part in it.
