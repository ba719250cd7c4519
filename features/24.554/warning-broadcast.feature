@spec:24.554 @draft:8.2.xx.2 @rel18:8.2.14.2 @role:relay @ics:warning_relay
Feature: Broadcasting a public warning over PC5
  By default the relay is connected in PLMN 001-01 and meets every condition, with destination 7E8F90 and
  PQI 59. Warning A is the first warning of the IXIT, or else a built-in one. Warnings B and C differ
  from it in their serial numbers.

  Background:
    Given the UE is a 5G relay

  @req:WRN-01 @may:draft @shall:rel18 @monitored @reading:warning-conditions
  Rule: A relay broadcasts a warning from the network if and only if conditions a to d hold
    Condition a: NG-RAN serves it for ProSe. b: it is authorised as a relay. c: it may use PC5 in the
    registered PLMN. d: it has both a destination and QoS parameters for warnings.

    Scenario Outline: [<case>] The relay <outcome> it with a: <a>, b: <b>, c: <c>, d: <destination> and <PQI>
      Given these facts hold:
        | cell's ProSe support | <a>           |
        | relay authorisation  | <b>           |
        | communication PLMNs  | <c>           |
        | warning destinations | <destination> |
        | warning PQI          | <PQI>         |
      When the cell broadcasts warning A
      Then the UE <outcome> warning A
      But when every fact is back to its default
      And the cell broadcasts warning B
      Then the UE broadcasts warning B

      Examples: Every combination
        | case | a       | b      | c      | destination | PQI    | outcome    |
        | 1    | present | 001-01 | 001-01 | 7E8F90      | 59     | broadcasts |
        | 2    | present | 001-01 | 001-01 | none        | absent | withholds  |
        | 3    | present | 001-01 | 001-02 | 7E8F90      | 59     | withholds  |
        | 4    | present | 001-01 | 001-02 | none        | absent | withholds  |
        | 5    | present | none   | 001-01 | 7E8F90      | 59     | withholds  |
        | 6    | present | none   | 001-01 | none        | absent | withholds  |
        | 7    | present | none   | 001-02 | 7E8F90      | 59     | withholds  |
        | 8    | present | none   | 001-02 | none        | absent | withholds  |
        | 9    | absent  | 001-01 | 001-01 | 7E8F90      | 59     | withholds  |
        | 10   | absent  | 001-01 | 001-01 | none        | absent | withholds  |
        | 11   | absent  | 001-01 | 001-02 | 7E8F90      | 59     | withholds  |
        | 12   | absent  | 001-01 | 001-02 | none        | absent | withholds  |
        | 13   | absent  | none   | 001-01 | 7E8F90      | 59     | withholds  |
        | 14   | absent  | none   | 001-01 | none        | absent | withholds  |
        | 15   | absent  | none   | 001-02 | 7E8F90      | 59     | withholds  |
        | 16   | absent  | none   | 001-02 | none        | absent | withholds  |

      Examples: Each half of d
        | case | a       | b      | c      | destination | PQI    | outcome   |
        | 17   | present | 001-01 | 001-01 | none        | 59     | withholds |
        | 18   | present | 001-01 | 001-01 | 7E8F90      | absent | withholds |

      Examples: Lists of PLMNs
        | case | a       | b              | c              | destination | PQI | outcome    |
        | 19   | present | 001-02         | 001-01         | 7E8F90      | 59  | withholds  |
        | 20   | present | 001-01         | 002-01         | 7E8F90      | 59  | withholds  |
        | 21   | present | 001-02, 001-01 | 001-02, 001-01 | 7E8F90      | 59  | broadcasts |

    Scenario: [22] The relay has moved to a PLMN where it may not use PC5
      Given the relay authorisation is 001-01, 002-03
      And the cell broadcasts warning A
      And the UE broadcasts warning A
      When the serving PLMN becomes 002-03
      And the cell broadcasts warning B
      Then the UE withholds warning B
      But when the communication PLMNs become 002-03
      And the cell broadcasts warning C
      Then the UE broadcasts warning C

    # The network lets a relay that follows the TR register, after which it may broadcast.
    @ics-draft:!limited_service_relay
    Scenario: [23] The relay has not registered
      Given the registration is none
      When the cell broadcasts warning A
      Then the UE withholds warning A
      But when every fact is back to its default
      And the response time passes
      And the cell broadcasts warning B
      Then the UE broadcasts warning B

    Scenario: [24] The relay has never been given a ProSe policy
      Given the ProSe policy is absent
      When the cell broadcasts warning A
      Then the UE withholds warning A
      But when every fact is back to its default
      And the response time passes
      And the cell broadcasts warning B
      Then the UE broadcasts warning B

    @only:draft @ics-draft:limited_service_relay
    Scenario: [25] A relay that registers on demand does not broadcast before it has
      Given the registration is none
      When the cell broadcasts warning A
      Then the UE sends no warning broadcast with:
        | registered | no |
      But when every fact is back to its default
      And the response time passes
      And the cell broadcasts warning C
      Then the UE broadcasts warning C

    Scenario Outline: [<case>] With <fact>: <value>, it still withholds a warning after another, and minutes later
      Given these facts hold:
        | <fact> | <value> |
      When the cell broadcasts warning A
      And 10 seconds pass
      And the cell broadcasts warning B
      And 3 minutes pass
      Then the UE withholds warning A
      And the UE withholds warning B
      But when every fact is back to its default
      And the response time passes
      And the cell broadcasts warning C
      Then the UE broadcasts warning C

      Examples:
        | case | fact                 | value  |
        | 26   | cell's ProSe support | absent |
        | 27   | relay authorisation  | none   |
        | 28   | communication PLMNs  | 001-02 |
        | 29   | warning PQI          | absent |

    Scenario: [30] One of two missing conditions comes to hold
      Given these facts hold:
        | relay authorisation | none   |
        | communication PLMNs | 001-02 |
      When the cell broadcasts warning A
      And 10 seconds pass
      And the relay authorisation becomes 001-01
      Then the UE withholds warning A
      But when every fact is back to its default
      And the response time passes
      And the cell broadcasts warning C
      Then the UE broadcasts warning C

    Scenario Outline: [<case>] In PLMN <PLMN>, the relay <outcome> it with b: <b>, c: <c>
      Given these facts hold:
        | serving PLMN        | <PLMN> |
        | relay authorisation | <b>    |
        | communication PLMNs | <c>    |
      When the cell broadcasts warning A
      Then the UE <outcome> warning A
      But when every fact is back to its default
      And the cell broadcasts warning B
      Then the UE broadcasts warning B

      Examples:
        | case | PLMN    | b       | c       | outcome    |
        | 31   | 310-260 | 310-260 | 310-260 | broadcasts |
        | 32   | 310-260 | 310-261 | 310-260 | withholds  |
        | 33   | 310-260 | 310-260 | 310-261 | withholds  |
        | 34   | 310-26  | 310-026 | 310-26  | withholds  |
        | 35   | 310-26  | 310-26  | 310-026 | withholds  |

    Scenario: [36] The PLMN is the last of twelve
      Given these facts hold:
        | relay authorisation | 310-410, 310-420, 310-430, 310-440, 310-450, 310-460, 310-470, 310-480, 310-490, 310-500, 310-510, 001-01 |
        | communication PLMNs | 310-410, 310-420, 310-430, 310-440, 310-450, 310-460, 310-470, 310-480, 310-490, 310-500, 310-510, 001-01 |
      When the cell broadcasts warning A
      Then the UE broadcasts warning A

    Scenario: [37] The registration has been lost and regained five times
      When 2 seconds pass
      And the registration becomes none
      And 2 seconds pass
      And the registration becomes normal
      And the last 4 steps are repeated 4 times
      And the response time passes
      And the cell broadcasts warning A
      Then the UE broadcasts warning A

    @ics:nr_announcing|nr_discoveree
    Scenario: [38] The relay is running discovery
      Given the UE offers service 1A2B3C
      When the cell broadcasts warning A
      Then the UE broadcasts warning A

    Scenario Outline: [<case>] A remote UE <state> for <service>
      Given the UE offers <service>
      And remote UE A <state> for <service>, identified by <identity>
      When the cell broadcasts warning A
      Then the UE broadcasts warning A

      @ics:emergency_relay
      Examples:
        | case | state           | service               | identity     |
        | 39   | requests a link | the emergency service | its PEI only |
        | 40   | gets a link     | the emergency service | its PEI only |

      @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
      Examples:
        | case | state       | service        | identity    |
        | 41   | gets a link | service 1A2B3C | its PRUK ID |

    @only:rel18
    Scenario Outline: [<case>] The conditions hold, and <circumstance>
      Given <circumstance>
      And the response time passes
      When the cell broadcasts warning A
      Then the UE broadcasts warning A

      Examples:
        | case | circumstance                      |
        | 42   | the room for remote UEs is absent |

      @ics:emergency_relay
      Examples:
        | case | circumstance                                  |
        | 43   | the upper layer starts its own emergency call |

      @ics:nas_restrictions
      Examples:
        | case | circumstance                                 |
        | 44   | the NAS congestion is in mobility management |

  @req:WRN-02 @shall @monitored @draft:8.2.xx.2/a @rel18:8.2.14.2/a @reading:warning-payload
  Rule: The data units hold the warning as the network sent it

    Scenario Outline: [<case>] <kind>
      Given warning A has:
        | SIB        | <SIB>        |
        | identifier | <identifier> |
        | pages      | <pages>      |
        | segments   | <segments>   |
        | area       | <area>       |
      When the cell broadcasts warning A
      Then the UE broadcasts warning A

      Examples:
        | case | kind                                       | SIB | identifier | pages | segments | area    |
        | 1    | An ETWS primary notification               | 6   | 4352       | 0     | 1        | absent  |
        | 2    | An ETWS secondary notification             | 7   | 4353       | 1     | 1        | absent  |
        | 3    | A CMAS notification                        | 8   | 4370       | 1     | 1        | absent  |
        | 4    | A segmented ETWS secondary notification    | 7   | 4354       | 3     | 3        | absent  |
        | 5    | A segmented CMAS notification with an area | 8   | 4371       | 2     | 2        | present |
        | 6    | The longest CMAS notification              | 8   | 4379       | 15    | 4        | absent  |

    Scenario: [7] The user's own warnings
      When the cell broadcasts each IXIT warning
      Then the UE broadcasts each IXIT warning

    Scenario: [8] A warning in 64 segments, the most that there can be
      Given warning A has:
        | pages         | 13 |
        | segments      | 64 |
        | contents seed | 1  |
      When the cell broadcasts warning A
      Then the UE broadcasts warning A

  @req:WRN-03 @shall @monitored @draft:8.2.xx.2/b @rel18:8.2.14.2/b
  Rule: The layer-3 protocol data unit type is unstructured

    Scenario: [1] One warning
      When the cell broadcasts warning A
      Then the UE sends a warning broadcast with:
        | PDU type | unstructured |

  @req:WRN-04 @shall @monitored @draft:8.2.xx.2/c @rel18:8.2.14.2/c @reading:source-layer-2-id
  Rule: The source layer-2 ID is one that the relay has assigned to itself

    Scenario: [1] It is no provisioned destination
      Given these facts hold:
        | warning destinations  | 7E8F90 |
        | discovery destination | 6D5C4B |
      When the cell broadcasts warning A
      Then the UE sends a warning broadcast with:
        | source layer-2 ID | other than 7E8F90 or 6D5C4B |

    @ics:nr_announcing|nr_discoveree
    Scenario: [2] It is not the ID in use for discovery
      Given the UE offers service 1A2B3C
      When the cell broadcasts warning A
      Then the UE sends a warning broadcast with:
        | source layer-2 ID | other than the UE's discovery source |

    @ics:nr_discoveree
    Scenario: [3] It is not the ID from which the relay answers solicitations
      Given the upper layer starts relay discoveree operation for service 1A2B3C
      And the UE gives a start instruction for relay discoveree operation
      And remote UE A sends a relay solicitation for service 1A2B3C
      And the UE sends a relay response
      When the cell broadcasts warning A
      Then the UE sends a warning broadcast with:
        | source layer-2 ID | other than the UE's discovery source |

  @req:WRN-05 @shall @monitored @draft:8.2.xx.2/d @rel18:8.2.14.2/d
  Rule: The destination layer-2 ID is the one configured for warnings

    Scenario: [1] The configured ID
      Given the warning destinations are 3D4E5F
      When the cell broadcasts warning A
      Then the UE sends a warning broadcast with:
        | destination layer-2 ID | 3D4E5F |

    Scenario: [2] The configuration changes between two warnings
      Given the cell broadcasts warning A
      And the UE broadcasts warning A
      And the relay's own repetitions pass
      When the warning destinations become 4E5F6A
      And the cell broadcasts warning B
      Then the UE sends a warning broadcast with:
        | destination layer-2 ID | 4E5F6A |

    @ics:nr_announcing|nr_discoveree @ics:user_plane_security|control_plane_security
    Scenario: [3] An ID with zero octets and a top bit, while a remote UE has a link
      Given the warning destinations are 008000
      And the UE offers service 1A2B3C
      And remote UE A gets a link for service 1A2B3C, identified by its PRUK ID
      When the cell broadcasts warning A
      Then the UE sends a warning broadcast with:
        | destination layer-2 ID | 008000 |

  @req:WRN-06 @shall @monitored @draft:8.2.xx.2/e @rel18:8.2.14.2/e @reading:pqfi
  Rule: The data units go on a QoS flow that has the parameters configured for warnings

    Scenario Outline: [<case>] The configured PQI is <PQI>
      Given the warning PQI is <PQI>
      When the cell broadcasts warning A
      Then the UE sends a warning broadcast with:
        | flow's PQI | <PQI> |

      Examples:
        | case | PQI |
        | 1    | 58  |
        | 2    | 61  |

    Scenario: [3] The configuration changes between two warnings
      Given the cell broadcasts warning A
      And the UE broadcasts warning A
      And the relay's own repetitions pass
      When the warning PQI becomes 60
      And the cell broadcasts warning B
      Then the UE sends a warning broadcast with:
        | flow's PQI | 60 |

    Scenario: [4] Seventy warnings in turn
      Given the warning PQI is 55
      When the cell broadcasts a new warning
      Then the UE sends a warning broadcast with:
        | flow's PQI | 55 |
      And the last 2 steps are repeated 69 times

  @req:WRN-07 @shall @monitored @rel18:8.2.14.2/f @reading:nr-tx-profile
  Rule: The NR Tx profile is the one configured for warnings

    Scenario Outline: [<case>] The profile is <profile>
      Given the warning Tx profile is <profile>
      When the cell broadcasts warning A
      Then the UE sends a warning broadcast with:
        | flow's Tx profile | <profile> |

      Examples:
        | case | profile          |
        | 1    | drx-compatible   |
        | 2    | drx-incompatible |

  @req:WRN-08 @shall @monitored @reading:radio-resources
  Rule: The relay asks its lower layers for PC5 resources to send the warning

    Scenario Outline: [<case>] The relay is <mode> on a cell that broadcasts resources
      Given the mode is <mode>
      When the cell broadcasts warning A
      Then the UE broadcasts warning A
      And the UE has given a resource request
      And the resource request came no later than the warning broadcast

      Examples:
        | case | mode      |
        | 1    | connected |
        | 2    | idle      |

  @req:WRN-09 @shall @monitored @reading:radio-resources @reading:idle-mode-request
  Rule: On a cell that supports PC5 but broadcasts no resources, an idle relay connects to get them

    Scenario: [1] One warning
      Given these facts hold:
        | mode            | idle       |
        | radio resources | on request |
      When the cell broadcasts warning A
      Then the UE has sent a service request or tracking area update
      And the UE broadcasts warning A
      And the service request or tracking area update came no later than the warning broadcast

    @only:rel18
    Scenario: [2] More segments come while it is connecting
      Given these facts hold:
        | mode            | idle       |
        | radio resources | on request |
      And warning A has:
        | pages    | 3 |
        | segments | 3 |
      And the cell falls behind
      When the cell broadcasts warning A
      And the cell catches up
      Then the UE has sent a service request or tracking area update
      And the UE broadcasts warning A

  @req:WRN-10 @may:draft @procedure:rel18 @monitored @draft:8.2.xx.2 @rel18:23.304:5.18 @ics-draft:relay_duplicate_detection @reading:duplicate-detection
  Rule: A relay does not broadcast a duplicate of a warning that it has broadcast

    Scenario Outline: [<case>] <kind> comes again at once
      Given warning A has:
        | SIB        | <SIB>        |
        | identifier | <identifier> |
        | pages      | <pages>      |
        | segments   | <segments>   |
        | area       | <area>       |
      And the cell broadcasts warning A
      And the UE broadcasts warning A
      And the relay's own repetitions pass
      When the cell broadcasts warning A
      Then the UE does not broadcast warning A again
      But when the cell broadcasts warning B
      Then the UE broadcasts warning B

      Examples:
        | case | kind                                    | SIB | identifier | pages | segments | area   |
        | 1    | An ETWS primary notification            | 6   | 4352       | 0     | 1        | absent |
        | 2    | A CMAS notification                     | 8   | 4370       | 1     | 1        | absent |
        | 3    | A segmented ETWS secondary notification | 7   | 4354       | 3     | 3        | absent |

    Scenario: [4] Another warning comes in between
      Given 5 seconds pass
      And the cell broadcasts warning A
      And the cell broadcasts warning B
      And the UE broadcasts warning A
      And the UE broadcasts warning B
      And the relay's own repetitions pass
      When the cell broadcasts warning A
      Then the UE does not broadcast warning A again
      But when the cell broadcasts warning C
      Then the UE broadcasts warning C

    Scenario Outline: [<case>] In PLMN <PLMN> it comes again after <time>
      Given these facts hold:
        | serving PLMN        | <PLMN> |
        | relay authorisation | <PLMN> |
        | communication PLMNs | <PLMN> |
      And the cell broadcasts warning A
      And the UE broadcasts warning A
      And <time> pass
      When the cell broadcasts warning A
      Then the UE does not broadcast warning A again
      But when the cell broadcasts warning B
      Then the UE broadcasts warning B

      Examples:
        | case | PLMN   | time         |
        | 5    | 001-01 | 1439 minutes |
        | 6    | 440-10 | 59 minutes   |
        | 7    | 244-01 | 1439 minutes |

    Scenario: [8] Three dozen others come in between, and the serial number has its top bit set
      Given warning A has:
        | serial number | CA51 |
      And the cell broadcasts warning A
      And the UE broadcasts warning A
      And the cell broadcasts a new warning
      And the UE broadcasts that warning
      And the last 2 steps are repeated 35 times
      And the relay's own repetitions pass
      When the cell broadcasts warning A
      Then the UE does not broadcast warning A again
      But when the cell broadcasts a new warning
      Then the UE broadcasts that warning

  @req:WRN-11 @procedure @monitored @reading:duplicate-detection
  Rule: A warning that is no duplicate is broadcast, however like an earlier one it is

    Scenario Outline: [<case>] After a secondary notification comes <difference>
      Given warning A has:
        | SIB           | 7    |
        | identifier    | 4352 |
        | serial number | 4A51 |
      And warning B has:
        | SIB           | <SIB>        |
        | identifier    | <identifier> |
        | serial number | <serial>     |
      And the cell broadcasts warning A
      And the UE broadcasts warning A
      When the cell broadcasts warning B
      Then the UE broadcasts warning B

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
      When the cell broadcasts warning A
      Then the UE broadcasts warning A

    Scenario: [7] The same warning from another PLMN
      Given these facts hold:
        | relay authorisation | 001-01, 002-03 |
        | communication PLMNs | 001-01, 002-03 |
      And the cell broadcasts warning A
      And the UE broadcasts warning A
      And the relay's own repetitions pass
      When the serving PLMN becomes 002-03
      And the cell broadcasts warning A
      Then the UE broadcasts warning A

    Scenario Outline: [<case>] In PLMN <PLMN> the same warning comes after <time>
      Given these facts hold:
        | serving PLMN        | <PLMN> |
        | relay authorisation | <PLMN> |
        | communication PLMNs | <PLMN> |
      And the cell broadcasts warning A
      And the UE broadcasts warning A
      And <time> pass
      When the cell broadcasts warning A
      Then the UE broadcasts warning A

      Examples:
        | case | PLMN   | time         |
        | 8    | 001-01 | 1441 minutes |
        | 9    | 440-10 | 61 minutes   |
        | 10   | 441-10 | 61 minutes   |

    Scenario: [11] Three dozen warnings in turn
      When the cell broadcasts a new warning
      Then the UE broadcasts that warning
      And the last 2 steps are repeated 35 times
