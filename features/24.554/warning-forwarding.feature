@spec:24.554 @draft:8.2.xx.1 @rel18:8.2.14.1 @role:relay
Feature: Forwarding a public warning over a unicast link

  @req:WRN-12 @may:draft @procedure:rel18 @monitored @ics-draft:sib_forwarding @ics-rel18:l2_relay&(sib_forwarding|warning_relay)&(nr_announcing|nr_discoveree) @ics:user_plane_security|control_plane_security @reading:sib-forwarding
  Rule: A layer-2 relay with no destination for warnings forwards the SIBs to each connected remote UE

    Background:
      Given the UE is a 5G relay
      And these facts hold:
        | layer                | 2    |
        | warning destinations | none |
      And the UE offers service 1A2B3C
      And remote UE A gets a link for service 1A2B3C, identified by its PRUK ID

    Scenario Outline: [<case>] <kind>
      Given warning A has:
        | SIB        | <SIB>        |
        | identifier | <identifier> |
        | pages      | <pages>      |
        | segments   | <segments>   |
        | area       | <area>       |
      When the cell broadcasts warning A
      Then the UE forwards warning A to remote UE A

      Examples:
        | case | kind                                    | SIB | identifier | pages | segments | area   |
        | 1    | An ETWS primary notification            | 6   | 4352       | 0     | 1        | absent |
        | 2    | An ETWS secondary notification          | 7   | 4353       | 1     | 1        | absent |
        | 3    | A CMAS notification                     | 8   | 4370       | 1     | 1        | absent |
        | 4    | A segmented ETWS secondary notification | 7   | 4354       | 3     | 3        | absent |

    Scenario: [5] Two remote UEs
      Given remote UE B gets a link for service 1A2B3C, identified by its PRUK ID
      When the cell broadcasts warning A
      Then the UE forwards warning A to remote UE A
      And the UE forwards warning A to remote UE B

    Scenario: [6] A remote UE whose link is not yet up gets nothing
      Given remote UE B requests a link for service 1A2B3C, identified by its PRUK ID
      And the UE sends a security mode command to remote UE B
      When the cell broadcasts warning A
      Then the UE forwards warning A to remote UE A
      And the UE sends no forwarded SIB to remote UE B

    @only:rel18
    Scenario: [7] The link has new identifiers and keys
      Given the link with remote UE A gets new identifiers and keys
      And the grace period passes
      And the response time passes
      When the cell broadcasts warning A
      Then the UE forwards warning A to remote UE A

    @only:rel18 @ics:emergency_relay @links:2
    Scenario: [8] A remote UE has an emergency link with NULL algorithms
      Given the UE offers the emergency service
      And remote UE B gets a link for the emergency service, identified by its PEI only
      When the cell broadcasts warning A
      Then the UE forwards warning A to remote UE B
