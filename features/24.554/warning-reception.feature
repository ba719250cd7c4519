@spec:24.554 @draft:8.2.xx.3 @rel18:8.2.14.3 @role:remote @ics:warning_reception
Feature: Receiving a public warning over PC5
  By default the remote UE is out of coverage, and is configured with destination 7E8F90 and PQI 59
  for warnings. Warning A is the first warning of the IXIT, or else a built-in one. Warnings B and C
  differ from it in their serial numbers.

  Background:
    Given the UE is a 5G remote UE

  @req:WRX-01 @shall @monitored
  Rule: The remote UE gives its lower layers each destination and the QoS parameters configured for warnings

    Scenario: [1] One destination
      When these facts hold:
        | warning destinations | 3D4E5F |
        | warning PQI          | 58     |
      Then the UE has given a reception instruction with:
        | destination layer-2 ID | 3D4E5F |
        | PQI                    | 58     |

    Scenario: [2] Two destinations
      When these facts hold:
        | warning destinations | 3D4E5F, 4E5F6A |
        | warning PQI          | 61             |
      Then the UE has given a reception instruction with:
        | destination layer-2 ID | 3D4E5F |
        | PQI                    | 61     |
      And the UE has given a reception instruction with:
        | destination layer-2 ID | 4E5F6A |
        | PQI                    | 61     |

    Scenario: [3] The configuration changes
      Given relay A broadcasts warning A
      And the UE delivers warning A
      When these facts hold:
        | warning destinations | 3D4E5F |
        | warning PQI          | 58     |
      Then the UE has given a reception instruction with:
        | destination layer-2 ID | 3D4E5F |
        | PQI                    | 58     |

  @req:WRX-02 @shall @monitored @rel18:8.2.14.3 @reading:nr-tx-profile
  Rule: The remote UE also gives its lower layers the NR Tx profile configured for warnings

    Scenario Outline: [<case>] The profile is <profile>
      When these facts hold:
        | warning destinations | 3D4E5F    |
        | warning Tx profile   | <profile> |
      Then the UE has given a reception instruction with:
        | destination layer-2 ID | 3D4E5F    |
        | Tx profile             | <profile> |

      Examples:
        | case | profile          |
        | 1    | drx-compatible   |
        | 2    | drx-incompatible |

  @req:WRX-03 @shall @monitored @reading:warning-payload
  Rule: An unstructured data unit for a configured destination goes to the public warning entity unchanged

    Scenario Outline: [<case>] <kind>
      Given warning A has:
        | SIB        | <SIB>        |
        | identifier | <identifier> |
        | pages      | <pages>      |
        | segments   | <segments>   |
        | area       | <area>       |
      When relay A broadcasts warning A
      Then the UE delivers warning A

      Examples:
        | case | kind                                       | SIB | identifier | pages | segments | area    |
        | 1    | An ETWS primary notification               | 6   | 4352       | 0     | 1        | absent  |
        | 2    | An ETWS secondary notification             | 7   | 4353       | 1     | 1        | absent  |
        | 3    | A CMAS notification                        | 8   | 4370       | 1     | 1        | absent  |
        | 4    | A segmented ETWS secondary notification    | 7   | 4354       | 3     | 3        | absent  |
        | 5    | A segmented CMAS notification with an area | 8   | 4371       | 2     | 2        | present |
        | 6    | The longest CMAS notification              | 8   | 4379       | 15    | 4        | absent  |

    Scenario: [7] The user's own warnings
      When relay A broadcasts each IXIT warning
      Then the UE delivers each IXIT warning

    Scenario: [8] A warning in 64 segments, the most that there can be
      Given warning A has:
        | pages         | 13 |
        | segments      | 64 |
        | contents seed | 1  |
      When relay A broadcasts warning A
      Then the UE delivers warning A

    @ics:nr_discoverer
    Scenario: [9] The UE is soliciting a relay
      Given the upper layer starts relay discoverer operation for service 1A2B3C
      And the UE sends a relay solicitation
      When relay A broadcasts warning A
      Then the UE delivers warning A

    @ics:emergency_remote
    Scenario: [10] The UE has an emergency link
      Given the UE has discovered relay A for the emergency service
      And the UE gets a link to relay A for the emergency service, with the NULL algorithms
      When relay B broadcasts warning A
      Then the UE delivers warning A

    @only:rel18 @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
    Scenario: [11] The UE is setting up a link
      Given the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      When relay B broadcasts warning A
      Then the UE delivers warning A

    @only:rel18 @ics:nr_monitoring|nr_discoverer @ics:user_plane_security|control_plane_security
    Scenario Outline: [<case>] From its own relay at layer <layer>, during the link and after it
      Given the layer is <layer>
      And the UE has discovered relay A for service 1A2B3C
      And the UE gets a link to relay A for service 1A2B3C, with 128-NIA2 and 128-NEA2
      When relay A broadcasts warning A
      Then the UE delivers warning A
      When the upper layer stops a relay link for service 1A2B3C
      And the response time passes
      And relay A broadcasts warning B
      Then the UE delivers warning B

      @ics:l3_remote
      Examples:
        | case | layer |
        | 12   | 3     |

      @ics:l2_remote
      Examples:
        | case | layer |
        | 13   | 2     |

  @req:WRX-04 @shall @monitored
  Rule: A data unit is a warning if and only if its destination is one of those configured

    Scenario Outline: [<case>] The <place> of three destinations
      Given the warning destinations are 7E8F90, 3D4E5F, 4E5F6A
      When relay A broadcasts warning A with:
        | destination layer-2 ID | <ID> |
      Then the UE delivers warning A

      Examples:
        | case | place  | ID     |
        | 1    | first  | 7E8F90 |
        | 2    | second | 3D4E5F |
        | 3    | third  | 4E5F6A |

    Scenario Outline: [<case>] A destination with <difference> is no match
      Given these facts hold:
        | warning destinations  | 7E8F90 |
        | discovery destination | 6D5C4B |
      When relay A broadcasts warning A with:
        | destination layer-2 ID | <ID> |
      Then the UE does not deliver warning A
      But when relay A broadcasts warning B
      Then the UE delivers warning B

      Examples:
        | case | difference                          | ID     |
        | 4    | one bit changed in its first octet  | FE8F90 |
        | 5    | one bit changed in its middle octet | 7E9F90 |
        | 6    | one bit changed in its last octet   | 7E8F91 |
        | 7    | its octets reversed                 | 908F7E |
        | 8    | the value for discovery             | 6D5C4B |

    Scenario: [9] A destination that is no longer configured is no match
      Given relay A broadcasts warning A
      And the UE delivers warning A
      When the warning destinations become 3D4E5F
      And the response time passes
      And relay A broadcasts warning B with:
        | destination layer-2 ID | 7E8F90 |
      Then the UE does not deliver warning B
      But when relay A broadcasts warning C
      Then the UE delivers warning C

    Scenario: [10] The UE has never been given a ProSe policy
      Given the ProSe policy is absent
      When relay A broadcasts warning A
      Then the UE does not deliver warning A
      But when every fact is back to its default
      And the response time passes
      And relay A broadcasts warning B
      Then the UE delivers warning B

    Scenario: [11] The last of eight destinations, which begins with a zero octet
      Given the warning destinations are 7E8F90, 3D4E5F, 4E5F6A, 5F6A7B, 6A7B8C, 7B8C9D, 8C9DAE, 0080FF
      When relay A broadcasts warning A with:
        | destination layer-2 ID | 0080FF |
      Then the UE delivers warning A

  @req:WRX-05 @shall @monitored
  Rule: Only a data unit of type unstructured is a warning

    Scenario Outline: [<case>] The type is <type>
      When relay A broadcasts warning A with:
        | PDU type | <type> |
      Then the UE does not deliver warning A
      But when relay A broadcasts warning B
      Then the UE delivers warning B

      Examples:
        | case | type     |
        | 1    | ip       |
        | 2    | non-ip   |
        | 3    | ethernet |
        | 4    | arp      |

  @req:WRX-06 @procedure @monitored @draft:8.2.xx.1 @rel18:8.2.14.1
  Rule: A remote UE receives warnings without discovering a relay or linking to one

    Scenario Outline: [<case>] Coverage is <coverage>
      Given the coverage is <coverage>
      When relay A broadcasts warning A
      Then the UE delivers warning A

      Examples:
        | case | coverage |
        | 1    | absent   |
        | 2    | present  |

  @req:WRX-07 @may:draft @procedure:rel18 @monitored @draft:8.2.xx.3 @rel18:23.304:5.18 @ics-draft:remote_duplicate_detection @reading:duplicate-detection
  Rule: A remote UE does not deliver a duplicate, whether it comes over PC5 or from the cell

    Scenario Outline: [<case>] First <first>, then <second>
      Given the coverage is <coverage>
      And <first> broadcasts warning A
      And the UE delivers warning A
      When <second> broadcasts warning A
      Then the UE does not deliver warning A again
      But when <second> broadcasts warning B
      Then the UE delivers warning B

      Examples:
        | case | coverage | first    | second   |
        | 1    | absent   | relay A  | relay A  |
        | 2    | absent   | relay A  | relay B  |
        | 3    | present  | the cell | relay A  |
        | 4    | present  | relay A  | the cell |

    Scenario: [5] A segmented warning comes again, after another
      Given warning A has:
        | pages    | 3 |
        | segments | 3 |
      And relay A broadcasts warning A
      And relay A broadcasts warning B
      And the UE delivers warning A
      And the UE delivers warning B
      When relay B broadcasts warning A
      Then the UE does not deliver warning A again
      But when relay B broadcasts warning C
      Then the UE delivers warning C

    Scenario: [6] It comes again just inside 24 hours
      Given the coverage is present
      And relay A broadcasts warning A
      And the UE delivers warning A
      And 1439 minutes pass
      When relay A broadcasts warning A
      Then the UE does not deliver warning A again
      But when relay A broadcasts warning B
      Then the UE delivers warning B

    Scenario: [7] Three dozen others come in between, and the serial number has its top bit set
      Given warning A has:
        | serial number | CA51 |
      And relay A broadcasts warning A
      And the UE delivers warning A
      And relay A broadcasts a new warning
      And the UE delivers that warning
      And the last 2 steps are repeated 35 times
      When relay A broadcasts warning A
      Then the UE does not deliver warning A again
      But when relay A broadcasts a new warning
      Then the UE delivers that warning

  @req:WRX-08 @procedure @monitored @reading:duplicate-detection
  Rule: A warning that is no duplicate is delivered, however like an earlier one it is

    Scenario Outline: [<case>] After a secondary notification comes <difference>
      Given warning A has:
        | SIB           | 7    |
        | identifier    | 4352 |
        | serial number | 4A51 |
      And warning B has:
        | SIB           | <SIB>        |
        | identifier    | <identifier> |
        | serial number | <serial>     |
      And relay A broadcasts warning A
      And the UE delivers warning A
      When relay A broadcasts warning B
      Then the UE delivers warning B

      Examples:
        | case | difference                 | SIB | identifier | serial |
        | 1    | another update number      | 7   | 4352       | 4A52   |
        | 2    | another message code       | 7   | 4352       | 4B51   |
        | 3    | another geographical scope | 7   | 4352       | CA51   |
        | 4    | another identifier         | 7   | 4353       | 4A51   |
        | 5    | the primary notification   | 6   | 4352       | 4A51   |

    Scenario: [6] The later segments of one warning
      Given warning A has:
        | pages    | 3 |
        | segments | 3 |
      When relay A broadcasts warning A
      Then the UE delivers warning A

    Scenario: [7] A warning that was first heard on another destination
      Given relay A broadcasts warning A with:
        | destination layer-2 ID | 7E8F91 |
      And the response time passes
      When relay B broadcasts warning A
      Then the UE delivers warning A

    Scenario Outline: [<case>] In PLMN <PLMN> the same warning comes after <time>
      Given these facts hold:
        | coverage            | present |
        | serving PLMN        | <PLMN>  |
        | communication PLMNs | <PLMN>  |
      And relay A broadcasts warning A
      And the UE delivers warning A
      And <time> pass
      When relay A broadcasts warning A
      Then the UE delivers warning A

      Examples:
        | case | PLMN   | time         |
        | 8    | 001-01 | 1441 minutes |
        | 9    | 440-10 | 61 minutes   |

    Scenario: [10] The same warning from the cell of another PLMN
      Given the coverage is present
      And the cell broadcasts warning A
      And the UE delivers warning A
      When the serving PLMN becomes 002-03
      And the cell broadcasts warning A
      Then the UE delivers warning A

    Scenario: [11] Three dozen warnings in turn
      When relay A broadcasts a new warning
      Then the UE delivers that warning
      And the last 2 steps are repeated 35 times
