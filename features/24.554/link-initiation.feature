@spec:24.554 @role:any @reading:link-privacy
Feature: When a remote UE may ask for a link, and under which identifiers

  @req:LNK-70 @shall @monitored @rel18:7.2.2.2 @role:remote @ics:nr_monitoring|nr_discoverer @reading:reselection
  Rule: A remote UE asks for a link only on request, while it is authorised, and from a layer-2 ID that no other link of it has

    Scenario Outline: [<case>] It has lost every authorisation since it found a relay for <service>
      Given the UE is a 5G remote UE
      And the coverage is present
      And the UE has discovered relay A for <service>
      When these facts hold:
        | remote authorisation | absent |
        | communication PLMNs  | none   |
      And 3 seconds pass
      And the upper layer starts a relay link for <service>, through relay A
      Then the UE sends no link request to relay A
      But when the upper layer stops a relay link for <service>
      And every fact is back to its default
      And the UE has discovered relay B for <service>
      And the upper layer starts a relay link for <service>, through relay B
      Then the UE sends a link request to relay B

      @ics:user_plane_security|control_plane_security
      Examples:
        | case | service        |
        | 1    | service 1A2B3C |

      @ics:emergency_remote
      Examples:
        | case | service               |
        | 2    | the emergency service |

    @links:2 @ics:several_links&emergency_remote @ics:user_plane_security|control_plane_security
    Scenario: [3] It has a link to another relay
      Given the UE is a 5G remote UE
      And the UE has a secured link with relay A
      And the UE has discovered relay B for the emergency service
      When the upper layer starts a relay link for the emergency service
      Then the UE sends a link request to relay B with:
        | source is free | yes |

    @ics:user_plane_security|control_plane_security
    Scenario: [4] The upper layer gives up after a relay has turned the UE away
      Given the UE is a 5G remote UE
      And the UE has discovered relay A for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C
      And the UE sends a link request to relay A
      And relay A rejects the link with cause 1
      When the upper layer stops a relay link for service 1A2B3C
      And the grace period passes
      And the response time passes
      And 1 second passes
      And relay B offers service 1A2B3C
      Then the UE sends no link request to relay B
      But the UE has discovered relay C for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay C
      And the UE sends a link request to relay C

    @ics:user_plane_security|control_plane_security
    Scenario: [5] It may now use only the other kind of relay
      Given the UE is a 5G remote UE
      And the coverage is present
      And the UE has discovered relay A for service 1A2B3C
      When these facts hold:
        | authorised layer    | the other |
        | communication PLMNs | none      |
      And 3 seconds pass
      And the upper layer starts a relay link for service 1A2B3C, through relay A
      Then the UE sends no link request to relay A
      But when the upper layer stops a relay link for service 1A2B3C
      And every fact is back to its default
      And the UE has discovered relay B for service 1A2B3C
      And the upper layer starts a relay link for service 1A2B3C, through relay B
      Then the UE sends a link request to relay B

  @req:LNK-73 @shall @monitored @rel18:7.2.2.2/n @role:remote @ics:short_pruk_id @ics:nr_monitoring|nr_discoverer
  Rule: With a UP-PRUK ID that is no NAI, the link request and the rekeying request name the UE's home network

    Scenario: [1] The link request
      Given the UE is a 5G remote UE
      And the security procedure is user plane
      And the UP-PRUK ID is 64 bits
      And the UE has discovered relay A for service 1A2B3C
      When the upper layer starts a relay link for service 1A2B3C
      Then the UE sends a link request to relay A with:
        | PRUK ID format | 64-bit |
        | HPLMN ID       | 00F110 |

    @ics:link_refresh
    Scenario: [2] The rekeying request
      Given the UE is a 5G remote UE
      And the security procedure is user plane
      And the UP-PRUK ID is 64 bits
      And the UE has a secured link with relay A
      And the response time passes
      When the UE is due for new keys
      Then the UE has sent a rekeying request to relay A with:
        | PRUK ID format | 64-bit |
        | HPLMN ID       | 00F110 |
