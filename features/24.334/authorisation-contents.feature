@spec:24.334 @draft:5.1.3 @rel18:5.1.3 @role:any
Feature: The contents of a service authorisation
  The discovery features configure these parameters directly. Here they come in the ProSe Function's
  answer, to a request that direct communication has triggered.

  @req:AUT-10 @procedure @monitored @ics:direct_communication @ics:relay_announcing|relay_monitoring|relay_discoverer|relay_discoveree
  Rule: The public safety discovery grants in the answer take effect

    Background:
      Given the UE is an unauthorised LTE UE
      And the upper layer starts direct communication
      And the UE sends an authorisation request

    Scenario Outline: [<case>] The answer grants <grant> in the serving PLMN
      When the ProSe Function answers with:
        | grants               | <grant> in 001-01 |
        | relay authorisation  | 001-01            |
        | remote authorisation | present           |
        | user info            | 9E8D7C6B5A49      |
        | relay services       | 1A2B3C            |
        | remote services      | 1A2B3C            |
      And the upper layer starts <procedure> for service 1A2B3C
      Then the UE sends a <sign>

      @ics:relay_announcing
      Examples:
        | case | grant      | procedure        | sign               |
        | 1    | announcing | relay announcing | relay announcement |

      @ics:relay_monitoring
      Examples:
        | case | grant      | procedure        | sign              |
        | 2    | monitoring | relay monitoring | start instruction |

      @ics:relay_discoverer
      Examples:
        | case | grant      | procedure                  | sign               |
        | 3    | discoverer | relay discoverer operation | relay solicitation |

      @ics:relay_discoveree
      Examples:
        | case | grant      | procedure                  | sign              |
        | 4    | discoveree | relay discoveree operation | start instruction |

    Scenario Outline: [<case>] The answer grants <grant> out of coverage, with radio parameters
      When the ProSe Function answers with:
        | grants when not served | <grant>      |
        | radio parameters       | present      |
        | relay authorisation    | 001-01       |
        | remote authorisation   | present      |
        | user info              | 9E8D7C6B5A49 |
        | relay services         | 1A2B3C       |
        | remote services        | 1A2B3C       |
      And the coverage becomes absent
      And the upper layer starts <procedure> for service 1A2B3C
      Then the UE sends a <sign>

      @ics:relay_monitoring
      Examples:
        | case | grant      | procedure        | sign              |
        | 5    | monitoring | relay monitoring | start instruction |

      @ics:relay_discoverer
      Examples:
        | case | grant      | procedure                  | sign               |
        | 6    | discoverer | relay discoverer operation | relay solicitation |

  @req:AUT-11 @procedure @monitored @role:relay @ics:direct_communication&relay_announcing
  Rule: The relay parameters in the answer take effect

    Scenario: [1] User Info ID and relay service code
      Given the UE is an unauthorised LTE UE
      And the upper layer starts direct communication
      And the UE sends an authorisation request
      When the ProSe Function answers with:
        | grants              | announcing in 001-01 |
        | relay authorisation | 001-01               |
        | user info           | 7F6E5D4C3B2A         |
        | relay services      | 6B7C8D               |
      And the upper layer starts relay announcing for service 6B7C8D
      Then the UE sends a relay announcement with:
        | relay service code | 6B7C8D       |
        | announcer info     | 7F6E5D4C3B2A |

  @req:AUT-12 @procedure @monitored @role:remote @ics:lte_remote_traffic
  Rule: A remote UE uses the IP version provisioned for the service

    Scenario Outline: [<case>] The service uses <version>
      Given the UE is an LTE remote UE
      And the IP versions are <version>
      When an LTE link with relay A comes up for service 1A2B3C
      Then the UE sends no <other>
      And the UE sends a <request> to relay A

      @ics:ipv4
      Examples:
        | case | version | request       | other               |
        | 1    | IPv4    | DHCP discover | router solicitation |

      @ics:ipv6
      Examples:
        | case | version | request             | other         |
        | 2    | IPv6    | router solicitation | DHCP discover |

    @ics:ipv4&ipv6
    Scenario: [3] Each service has its own version
      Given the UE is an LTE remote UE
      And the IP versions are IPv4, IPv6
      When an LTE link with relay A comes up for service 5D6E7F
      Then the UE sends no DHCP discover
      And the UE sends a router solicitation to relay A

  @req:AUT-13 @procedure @monitored @role:relay @ics:lte_relay_traffic @reading:lte-link
  Rule: A relay uses the PDN type and APN provisioned for the service

    Scenario Outline: [<case>] The second of two services is <type>, with APN <APN>
      Given the UE is an LTE relay
      And these facts hold:
        | relay services | 1A2B3C, 5D6E7F       |
        | PDN types      | IPv4v6, <type>       |
        | APNs           | first.example, <APN> |
      When an LTE link with remote UE A comes up for service 5D6E7F
      Then the UE has sent a session request with:
        | session type | <type> |
        | APN          | <APN>  |

      @ics:ipv4
      Examples:
        | case | type | APN            |
        | 1    | IPv4 | second.example |
        | 2    | IPv4 | absent         |

      @ics:ipv6
      Examples:
        | case | type | APN            |
        | 3    | IPv6 | second.example |

  @req:AUT-14 @procedure @monitored @role:relay @rel18:5.1.3 @ics:lte_relay_traffic&ipv4&ipv6 @reading:lte-link
  Rule: With no PDN type provisioned, a relay uses IPv4v6

    Scenario: [1] The service has neither PDN type nor APN
      Given the UE is an LTE relay
      And these facts hold:
        | PDN types | absent, absent |
        | APNs      | absent, absent |
      When an LTE link with remote UE A comes up for service 1A2B3C
      Then the UE has sent a session request with:
        | session type | IPv4v6 |
        | APN          | absent |

  @req:AUT-15 @shall @monitored @rel18:5.1.3
  Rule: A public safety grant, and the authorisation to act as a relay, end when their T4005 expires

    Background:
      Given the UE is an unauthorised LTE UE

    @group:timer
    Scenario Outline: [<case>] A UE sends the <message> until <what> expires
      Given these facts hold:
        | grants               | <grants>     |
        | relay authorisation  | <relay>      |
        | remote authorisation | present      |
        | user info            | 9E8D7C6B5A49 |
        | relay services       | 1A2B3C       |
        | remote services      | 1A2B3C       |
      When the upper layer starts <procedure> for service 1A2B3C
      And time runs until just before 1 timer unit from the provisioning
      Then the UE is still sending the <message>
      When time runs until just after 1 timer unit from the provisioning
      Then the UE stops sending the <message>

      @ics:relay_announcing
      Examples:
        | case | what           | grants                                | relay                   | procedure        | message            |
        | 1    | its grant      | announcing in 001-01 for 1 timer unit | 001-01                  | relay announcing | relay announcement |
        | 2    | its relay role | announcing in 001-01                  | 001-01 for 1 timer unit | relay announcing | relay announcement |

      @ics:relay_discoverer
      Examples:
        | case | what      | grants                                | relay | procedure                  | message            |
        | 3    | its grant | discoverer in 001-01 for 1 timer unit | none  | relay discoverer operation | relay solicitation |

    @group:timer
    Scenario Outline: [<case>] A UE listens until its grant for <grant> expires
      Given these facts hold:
        | grants               | <grant> in 001-01 for 1 timer unit |
        | relay authorisation  | 001-01                             |
        | remote authorisation | present                            |
        | user info            | 9E8D7C6B5A49                       |
        | relay services       | 1A2B3C                             |
        | remote services      | 1A2B3C                             |
      When the upper layer starts <procedure> for service 1A2B3C
      And time runs until just before 1 timer unit from the provisioning
      Then the UE has given a start instruction for <procedure>
      And the UE has not yet given a stop instruction for <procedure>
      When time runs until just after 1 timer unit from the provisioning
      Then the UE has given a stop instruction for <procedure>

      @ics:relay_monitoring
      Examples:
        | case | grant      | procedure        |
        | 4    | monitoring | relay monitoring |

      @ics:relay_discoveree
      Examples:
        | case | grant      | procedure                  |
        | 5    | discoveree | relay discoveree operation |

    @group:timer
    Scenario Outline: [<case>] A request for <procedure> that comes after the expiry starts nothing
      Given these facts hold:
        | grants               | <grant> in 001-01 for 1 timer unit |
        | relay authorisation  | 001-01                             |
        | remote authorisation | present                            |
        | relay services       | 1A2B3C, 5D6E7F                     |
        | remote services      | 1A2B3C, 5D6E7F                     |
      When time runs until just after 1 timer unit from the provisioning
      And the upper layer starts <procedure> for service 1A2B3C
      Then the UE sends no <sign>
      But when the upper layer stops <procedure> for service 1A2B3C
      And the grants become <grant> in 001-01
      And the upper layer starts <procedure> for service 5D6E7F
      Then the UE sends a <sign>

      @ics:relay_announcing
      Examples:
        | case | procedure        | grant      | sign               |
        | 6    | relay announcing | announcing | relay announcement |

      @ics:relay_monitoring
      Examples:
        | case | procedure        | grant      | sign              |
        | 7    | relay monitoring | monitoring | start instruction |

      @ics:relay_discoverer
      Examples:
        | case | procedure                  | grant      | sign               |
        | 8    | relay discoverer operation | discoverer | relay solicitation |

      @ics:relay_discoveree
      Examples:
        | case | procedure                  | grant      | sign              |
        | 9    | relay discoveree operation | discoveree | start instruction |

    @ics:direct_communication&relay_announcing @group:timer
    Scenario: [10] The grant came in the ProSe Function's answer
      Given the upper layer starts direct communication
      And the UE sends an authorisation request
      When the ProSe Function answers with:
        | grants              | announcing in 001-01 for 1 timer unit |
        | relay authorisation | 001-01                                |
        | relay services      | 1A2B3C                                |
      And the upper layer starts relay announcing for service 1A2B3C
      And time runs until just before 1 timer unit from the answer
      Then the UE is still sending the relay announcement
      When time runs until just after 1 timer unit from the answer
      Then the UE stops sending the relay announcement

  @req:AUT-16 @procedure @monitored @role:member @rel18:5.1.3 @ics:direct_communication&group_announcing
  Rule: The group member discovery parameters in the answer take effect

    Scenario: [1] Discovery Group ID, User Info ID and unicast layer-2 ID
      Given the UE is an unauthorised LTE UE
      And the upper layer starts direct communication
      And the UE sends an authorisation request
      When the ProSe Function answers with:
        | grants          | announcing in 001-01 |
        | groups          | 6B7C8D               |
        | group user info | 7F6E5D4C3B2A         |
        | unicast ID      | 8B7A69               |
      And the upper layer starts group announcing for group 6B7C8D
      Then the UE sends a group announcement with:
        | discovery group ID | 6B7C8D       |
        | announcer info     | 7F6E5D4C3B2A |
        | ProSe UE ID        | 8B7A69       |

  @req:AUT-17 @procedure @monitored
  Rule: Out of coverage, a service runs if and only if it is authorised for that and has radio parameters

    Scenario Outline: [<case>] <procedure> starts
      Given the UE is an unauthorised LTE UE
      And these facts hold:
        | coverage               | absent      |
        | grants when not served | <procedure> |
        | radio parameters       | present     |
      When the upper layer starts <procedure>
      Then the UE gives a start instruction for <procedure>

      @ics:direct_communication
      Examples:
        | case | procedure            |
        | 1    | direct communication |

      @only:draft @ics:open_announcing
      Examples:
        | case | procedure       |
        | 2    | open announcing |

      @only:draft @ics:open_monitoring
      Examples:
        | case | procedure       |
        | 3    | open monitoring |

    Scenario Outline: [<case>] <procedure> does not start with <grants> granted and radio parameters <parameters>
      Given the UE is an unauthorised LTE UE
      And these facts hold:
        | coverage               | absent                |
        | grants                 | <procedure> in 001-01 |
        | grants when not served | <grants>              |
        | radio parameters       | <parameters>          |
      When the upper layer starts <procedure>
      Then the UE gives no start instruction for <procedure>
      But when the upper layer stops <procedure>
      And the coverage becomes present
      And the upper layer starts <procedure>
      Then the UE gives a start instruction for <procedure>

      @ics:direct_communication
      Examples:
        | case | procedure            | grants               | parameters |
        | 4    | direct communication | announcing           | present    |
        | 5    | direct communication | direct communication | absent     |

      @only:draft @ics:open_announcing
      Examples:
        | case | procedure       | grants          | parameters |
        | 6    | open announcing | open monitoring | present    |
        | 7    | open announcing | open announcing | absent     |

      @only:draft @ics:open_monitoring
      Examples:
        | case | procedure       | grants          | parameters |
        | 8    | open monitoring | open announcing | present    |
        | 9    | open monitoring | open monitoring | absent     |

    @ics:direct_communication
    Scenario: [10] It has never been given a ProSe policy
      Given the UE is an unauthorised LTE UE
      And these facts hold:
        | coverage     | absent |
        | ProSe policy | absent |
      When the upper layer starts direct communication
      Then the UE gives no start instruction for direct communication
      But when the upper layer stops direct communication
      And these facts hold:
        | ProSe policy           | present              |
        | grants when not served | direct communication |
        | radio parameters       | present              |
      And the upper layer starts direct communication
      Then the UE gives a start instruction for direct communication

  @req:AUT-18 @procedure @untested:unobservable
  Rule: An authorisation can give a range: short, medium or long
    The clause only lists the parameter. It sets transmit power under TS 36.331, which takes a radio
    test to observe.

  @req:AUT-19 @procedure @untested:uncovered
  Rule: An authorisation can give the group parameters for direct communication
    The clause only lists them. Their use belongs to the direct communication procedures of clause 10,
    which the suite does not cover.

  @req:AUT-20 @procedure @untested:uncovered
  Rule: An authorisation can configure usage reporting
    The clause only lists the settings. Their use belongs to the usage information report procedure,
    which the suite does not cover.

  @req:AUT-21 @procedure @rel18:5.1.3 @untested:uncovered
  Rule: An authorisation can give key management addresses, IMEI reporting, priority mapping, geographical areas and WLAN discovery PLMNs
    The clause only lists them. Their use belongs to TS 33.303, the LTE one-to-one link, radio resource
    selection and WLAN discovery, which the suite does not cover.

  @req:AUT-22 @may @role:network @untested:network
  Rule: The ProSe Function may choose the authorised PLMNs in the light of the serving PLMN
    This is a freedom of the network. It binds no UE.
