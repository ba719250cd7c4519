# How the suite judges where a text is unclear. A Rule names one by its key, as @reading:KEY.
# `npm run docs` makes docs/readings.md from this file, so a key is its title in lower case, with hyphens.

warning-conditions:
  title: Warning conditions
  text: |
    The draft says that a relay "may" broadcast when conditions a to d hold, and rel18 says "shall". A relay that claims the
    feature has to broadcast in both editions, since the clause opens by saying that it does. Neither edition says "only
    if"; we read each condition as necessary, and both halves of d too. Condition a is false on a cell that does not serve
    UEs for ProSe, because a UE with no cell at all would receive no warning. Condition c is false for a UE that has not
    registered. A relay may keep a warning that it could not broadcast, and send it once the conditions hold.

warning-payload:
  title: Warning payload
  text: |
    No text says how the warning is framed on PC5. Our convention: a data unit is the UPER `BCCH-DL-SCH-Message` with one
    SIB6, SIB7 or SIB8, exactly as the cell sent it. Each segment is one data unit. A UE may pass segments on as they come,
    or wait for the last. A relay is given one destination; a remote UE may be given several.

source-layer-2-id:
  title: Source layer-2 ID
  text: |
    The relay picks its own. Any value passes that TS 24.554 7.3.2.1.2 allows: it is not a provisioned destination, and not
    the source in use for discovery.

pqfi:
  title: PQFI
  text: |
    The UE assigns the PQFI. The tester checks that it is from 1 to 63, and that the UE has given its lower layers a
    flow with that PQFI, that destination and the configured PQI. The cases configure only PQIs with no guaranteed rate,
    since TS 23.304 5.6.1 keeps the others for unicast.

nr-tx-profile:
  title: NR Tx profile
  text: |
    The draft leaves it for further study, so it gets no verdict there. Rel18 requires it.

radio-resources:
  title: Radio resources
  text: |
    A request to the lower layers counts whenever in the case it came, since resources that were granted earlier may still
    serve. It must not come later than the first data unit, give or take the IXIT's timer tolerance. The request under
    TS 24.501 is due only from an idle relay.

duplicate-detection:
  title: Duplicate detection
  text: |
    The `warning` event is what reaches the user, after any duplicate detection, wherever in the UE that is done.
    Detection is an ICS option in the draft, where a note allows it. Rel18 expects it, because TS 23.304 5.18 states it
    of both UEs. By TS 23.041 8.2, a duplicate has the identifier and the whole serial number of a message from the same
    PLMN within 24 hours, or within 1 hour for MCC 440 and 441. ETWS primary and secondary notifications are compared
    apart. Another segment is never a duplicate, and in another cell only a PLMN-wide serial number surely is. A relay may repeat a broadcast of its own accord for as long as the
    IXIT's `warning_repeat_ms` says. A remote UE with no cell takes what it hears to be from one PLMN. Whether a warning
    that a relay could not broadcast counts as seen gets no verdict.

sib-forwarding:
  title: SIB forwarding
  text: |
    In the draft a layer-2 relay may forward the SIBs by unicast, so this is an ICS option. In rel18 it does so when it
    has no destination for warnings, so a layer-2 relay that claims `warning_relay` has to. Rel18 titles 8.2.14.2 for
    layer 3, so a layer-2 relay need not broadcast at all: one that only forwards claims `sib_forwarding` alone. The RRC
    message that carries them is outside the suite: the `forward-sib` event stands for it.

lte-message-layout:
  title: LTE message layout
  text: |
    The draft refers to a layout that it does not give. Both editions use the 29 octets of TS 24.334 V18.0.0 11.2.5.1.
    The draft has no MIC or counter, so those octets get no verdict there. A draft UE that sets the counter in group
    member discovery can claim `group_counter` to have it judged.

radio-layer-information:
  title: Radio layer information
  text: |
    The draft never gave this field a coding, and the published text dropped it. Our convention for the draft edition: one
    octet from the lower layers, in the place of rel18's Status Indicator.

relay-ue-id:
  title: Relay UE ID
  text: |
    The draft does not say where the ProSe Relay UE ID comes from; rel18 provisions it per service. In both editions the
    tester provisions it, as the ID that the UE is to use for direct communication for that service.

relay-out-of-coverage:
  title: Relay out of coverage
  text: |
    The draft lets a relay announce and respond only in coverage. Rel18 also allows it with authorisation for when it is not
    served, if the UE "intends" to use provisioned resources. That is the UE's choice, so it gets no verdict.

limited-service:
  title: Limited service
  text: |
    The cases that forbid discovery in limited service give the UE no radio parameters and no grant for any PLMN. So
    they hold whether or not such a UE counts as served by E-UTRAN. The draft wants a grant in the registered PLMN, so
    there a UE with no normal registration runs no relay discovery in coverage.

idle-mode-request:
  title: Idle mode request
  text: |
    A service request and a tracking area update (in 5G, a mobility registration) both pass. One that was not needed never
    fails. The request must not come later than the first message, give or take the IXIT's timer tolerance.

lower-layer-instructions:
  title: Lower layer instructions
  text: |
    A monitor or discoveree is judged by its `start` and `stop` events and by its reactions. An announcer or discoverer is
    judged by its frames alone, since the text leaves it open which layer repeats them. The indication that a message is for
    public safety is part of the `start` event's procedure, and gets no verdict of its own. The tester delivers every frame,
    so an adapter whose stack relies on lower layers to stop listening has to stand in for them.

repetition:
  title: Repetition
  text: |
    "The same message" is compared in all but its MIC and counter. The text gives no period, so the IXIT does.

stopping:
  title: Stopping
  text: |
    A message that is already queued may still go out. The ban on it starts when the IXIT's grace period ends, and is
    watched for at least two repetition periods.

match-rules:
  title: Match rules
  text: |
    The text says when a message is a match. We read that as the only way to match: another code, another message type,
    or a code that is configured but not sought or served, is none. Only a group monitor may report a configured group
    that it does not seek. The draft's X.2.5.2 compares the code of the "Announcement" and means the Solicitation.
    Rel18's 10A.2.4.2 names the Discoverer Info of a response and means the Discoveree Info.

solicitations:
  title: Solicitations
  text: |
    One LTE response may serve all the solicitations with the same code in one repetition period. A 5G response serves
    its addressee alone.

utc-counter:
  title: UTC counter
  text: |
    For a relay solicitation, 10A.2.4.2 asks for four bits of the counter and 12.2.2.22 for eight. Either passes. The
    counter may be as old as the response time plus one period, or one second ahead. A UE may repeat a message with the
    counter that it first had. The counter's epoch is 1900-01-01.

lte-discovery-security:
  title: LTE discovery security
  text: |
    Its algorithms are in TS 33.303, whose text was not at hand. Those Rules are `untested`.

group-member-discovery:
  title: Group member discovery
  text: |
    The draft lists the four procedures and does not describe them. Both editions use TS 24.334 V18.0.0 10A.2.6 to
    10A.2.9, each behind an ICS item. In the draft edition each Rule cites the list, and shows the published clause that
    it borrows. Its strength is that of the published clause.

authorisation-triggers:
  title: Authorisation triggers
  text: |
    The triggers of 5.1.3 do not name public safety discovery. They are tested with open discovery, restricted discovery
    and direct communication. The `start` and `stop` events show whether such a service runs. So a case that needs the
    ProSe Function's answer needs one of those services. The timers of a public safety grant are also tested on a
    provisioned policy, which needs none.

early-renewal:
  title: Early renewal
  text: |
    A UE may renew early, wait as long as it likes for an answer, and retry. So an extra request never fails, and any
    request since the last answer meets a timer's trigger. Before expiry, the tester judges only that the service goes on.
    No answer never counts as authorisation.

management-object:
  title: Management object
  text: |
    The text does not say which of the two objects goes with which service, so either passes.

t4015:
  title: T4015
  text: |
    The draft gives T4015 no trigger. It only says that the timer bounds the validity of the ProSe Discovery UE ID, so
    both editions check that restricted discovery does not start on an expired ID. Rel18's table of timers also has
    running discovery stop.

lte-link:
  title: LTE link
  text: |
    LTE one-to-one link signalling (TS 24.334 10.4) and LTE PDCP are outside the suite. Our convention: the `link` primitive
    says that a link is up, and its packets travel in the unprotected NR sidelink data PDU. A relay may open its PDN
    connection before the link or after it.

mcptt:
  title: MCPTT
  text: |
    The one "shall" of the clause binds the MCPTT service, not a UE, so every Rule has the strength `procedure`. The
    upper layer names no code, and the UE takes the codes from its provisioned groups. "The same signalling through a
    relay" is tested as IP packets that cross in both directions with their payload unchanged. The rel18 rules are in TS
    23.280 10.5. MCX-01 to MCX-04 were checked against 10.5.1 as itecspec.com shows it for Release 18, with no version
    number: it is the draft's text, widened from MCPTT to every mission critical service. Of 10.5.2, behind MCX-05 and
    MCX-06, only the title was seen. No ledger holds either clause, so all six are marked unaudited.

step-numbers:
  title: Step numbers
  text: |
    The draft has the remote UE send its emergency code "in step 3", and get the command "in step 5b". It means step 2, the
    link request, and step 3a. The rule holds per link: an emergency link licenses NULL algorithms on no other link, earlier
    or at the same time.

identity-messages:
  title: Identity messages
  text: |
    Step 4b has the remote UE sending the identity request; the relay sends it. TS 24.554 V18.3.0 assigns no message type to
    the request or the response. The IXIT gives them, by default 0x23 and 0x24. An IMEI and an IMEISV are the same PEI if
    their first 14 digits are.

unprotected-complete:
  title: Unprotected complete
  text: |
    The draft says that the relay "shall only accept" a security mode complete after a NULL command, which would forbid
    every secured link. It is about an unprotected complete, as rel18 says.

mixed-algorithms:
  title: Mixed algorithms
  text: |
    NULL integrity is never acceptable for an ordinary code. NULL ciphering with real integrity has to be accepted where
    the signalling policy needs no ciphering. Where the policy requires it, TS 24.554 7.2.10.3 has no check that demands
    a refusal, so accepting and refusing both pass. That clause calls such a link
    "unprotected". We take the word to be about ciphering, since the same clause derives and uses the integrity key. NULL integrity with real ciphering on an emergency code gets no
    verdict.

network-policy:
  title: Network policy
  text: |
    The draft has three policies: forbidden, IMSI required, and all UEs. Rel18 has forbidden and allowed, which the features
    call "all UEs". The policy comes with the registration. A PRUK ID shows a subscription as a SUCI does, so both meet
    "IMSI required".

refusals:
  title: Refusals
  text: |
    Going on with a link that has to be refused fails. In the draft edition any reject passes, and so does silence.
    Rel18 has Rules of its own for the rejects and causes that TS 24.554 7.2.2.5 and 7.2.10.5 name. They name no cause
    for an altered policy, so any that could mean it passes. Silence passes in rel18 only for a frame with a wrong MAC-I
    or MIC, a request for another relay or for a code that is not on offer (7.2.2.6.2), a second emergency, and a UE
    with no normal registration, which is no relay. A relay that loses its authorisation still rejects a request that
    comes within seconds, to the address at which it offered the code. A link that is pending then is not accepted.
    A second link for another type of data is a conflict. Its code is not for that type either, so cause 1 passes too.
    After cause 15 for a PRUK ID, 8.2.3.2 says that the remote UE shall select a relay anew and 7.2.2.5 that it may: either passes.

reselection:
  title: Reselection
  text: |
    A remote UE that finds no suitable relay may give up (the last note of TS 24.554 8.2.3.2). So it owes a link request
    only to a relay that was on offer both before and just after it lost its own. It may first try a relay that is not
    excluded once more. The text gives the exclusion no length: with no other relay around, it is judged for a few
    response times. At layer 2 too, `start` is the only request for a link, since the tester's lower layers make none.

null-links:
  title: Null links
  text: |
    On a link with NULL algorithms, signalling may come on any of the three signalling bearers, and with or without four
    zero octets for a MAC-I. User data has no MAC-I and session ID 0. The rule that an inactive user plane takes the
    signalling ciphering algorithm shows on such a link as data in clear.

user-plane-policy:
  title: User plane policy
  text: |
    TS 33.536, which combines the two UEs' policies, was not at hand. The cases use only pairs with one possible outcome:
    protection is on if either UE requires it, and off if neither needs it.

required-protection:
  title: Required protection
  text: |
    Step 3a has a remote UE accept the NULL algorithms "if, and only if" it sent an emergency code. But the clause above
    it lets user data go unprotected only as far as the user plane policies of both UEs allow. The two conflict for a UE
    whose policy requires protection, so it may refuse the link or go on with it. If it goes on, integrity protection is
    off.

pdcp-direction:
  title: PDCP direction
  text: |
    TS 33.536 sets the DIRECTION bit, and its text was not at hand. We believe that it is 1 for the UE that sends the
    security mode command; the IXIT can say otherwise. A MAC-I that is valid only under the other value gives `inconc`. So
    does a remote UE that refuses the tester's command and accepts it under the other value.

unprotected-discovery:
  title: Unprotected discovery
  text: |
    With no DUIK the MIC is random, so it gets no verdict. The text says "may": a UE that insists on a DUIK claims
    `protected_discovery_only`, and is then given one in every case. Rel18 also wants regulation to allow unprotected
    discovery. In every case it does: the network policy governs link security only, never discovery.

security-limits:
  title: Security limits
  text: |
    The tester offers 128-NIA2, 128-NEA2 and NULL, and SNOW 3G or ZUC only to a UE that claims them. Of the discovery keys it
    uses the DUIK, and the DUCK for link requests. It plays the key management function, the core network and the USIM
    by their outcome: a key or a failure.

request-ciphering:
  title: Request ciphering
  text: |
    The keystream has as many octets as the code and the UTF-8 username together, or three where there is no PRUK ID.
    Its counter is the one whose four bits the request carries, so a relay has to take one that is a second old.
    A retransmission may keep it. A ciphered username
    may hold any octet, so the realm begins at the last `@`. A relay that aborts may reject the request or say nothing.
    TS 24.554 gives the encrypted bitmask no length, and the tester takes the 184 bits of TS 24.334. A layer-2 relay's
    message is longer, and A.7 ciphers the rest whatever the bitmask says, so only layer 3 is tested.

new-pruks:
  title: New PRUKs
  text: |
    A GPI and an EAP message are opaque to the ProSe layer, and the tester fills them with noise. It sends the AA messages
    on the unprotected bearer. After a synchronisation failure, TS 24.554 7.2.10.5 says that the relay may ask again, but
    8.2.10.2.4.2 and TS 33.503 say that it shall, and we follow those. The remote UE may abort, as 7.2.10.5 says,
    or wait, as the second GPI needs. It may reject a GPI
    that fails otherwise, or discard the command. It may use a new UP-PRUK for its other codes. It may keep a PRUK from
    an attempt that came to nothing, but not after an EAP failure, and may lose one when it is provisioned anew.

choice-of-algorithms:
  title: Choice of algorithms
  text: |
    TS 24.554 7.2.10.2 ties a relay's choice to the two signalling policies, and sets no order of preference. So any
    offered algorithm passes, but not NULL against a policy that requires protection. That a relay selects only what was
    offered is our reading: the remote UE could use nothing else. A relay has to use SNOW 3G or ZUC only where it claims
    the algorithm and the peer offers no other. A UE may list more algorithms than it claims.

security-claims:
  title: Security claims
  text: |
    TS 24.554 8.2.1 lets a UE use only a code whose security procedure it supports. A UE that claims one procedure is
    given codes with that one. A UE that claims neither is still expected to run discovery, and to request a link, for
    any code that it is provisioned with. It is never given a key, and may refuse whatever follows.

link-messages:
  title: Link messages
  text: |
    The draft names the messages of a link and refers to other texts for their contents. So in the draft edition the
    Rules on contents borrow TS 24.554 V18.3.0 7.2, for a UE that claims emergency service. Rejects, release and
    keep-alive are judged in rel18 only. A UE's application layer ID is its provisioned User Info ID (TS 23.304
    6.4.3.6).

    Where 7.2 and the conditions under the tables of 10.3 disagree, either passes: the key establishment container and a
    UE identity beside a PRUK ID in the request, the IP address configuration on a layer-2 link, and the LSBs of KNRP ID
    after the control plane procedure. A nonce is demanded, since no key can be derived without it. The sequence number
    gets no verdict. A concealed SUCI is judged by its home network, its form and its length, since the tester holds no
    home network key.

link-layer-2-ids:
  title: Link layer-2 IDs
  text: |
    A link has two layer-2 IDs: the source of the link request, and the source of the security mode command. A real
    relay takes a new ID for the command. The simulated relay does so in the cases of LNK-06, and elsewhere keeps the ID
    that it had in discovery, so that a UE which cannot follow fails that Rule alone. In the same way the tester follows
    a UE whose ID changes, and fails it under LNK-07 or LNK-16. That a link's ID differs from the one in discovery is
    only a note in the text, and gets no verdict.

qos-flows:
  title: QoS flows
  text: |
    A flow with a GBR PQI has a guaranteed and a maximum rate among its parameters. The tester's own flows have them,
    and it echoes a UE's flows whole. A relay may answer with another PQI than it was asked for (TS 24.554 8.2.6.3.3).
    If it answers a request that had rates with a GBR PQI, it has to give rates. The rates of a flow that the UE itself
    proposes get no verdict.

limited-service-relay:
  title: Limited service relay
  text: |
    TR 23.700-33 lets a relay register on demand, in limited service too; TS 33.503 wants a normal registration. The TS
    rules by default. In the draft edition the ICS item `limited_service_relay` selects the TR's behaviour instead, and
    the report notes the conflict. Rel18 forbids it. A relay that loses its normal registration has the grace period and
    the response time to stop carrying traffic. Whether it releases the link gets no verdict. For an emergency in a non-allowed
    area only the link is judged, because TS 23.304 5.4.4.1 and TS 24.554 8.2.1.2.2.2 disagree on discovery there.

5g-discovery-authorisation:
  title: 5G discovery authorisation
  text: |
    One list of PLMNs for each layer authorises a relay and its discovery. A remote UE may discover with the authorisation
    for either layer, and needs the code's own for a link. No code is for high priority access, so a layer-3 relay and a
    layer-2 remote UE may use no ordinary code in a non-allowed area. A relay out of coverage gets no verdict, or in a
    cell with no ProSe support, or in a PLMN where it may not use direct communication. Nor does repetition, since a UE
    may stop on a timer of its own to save power. A discoverer that has stopped need take no response. A relay that holds `max_links` links may say that it has no resources.

emergency-codes:
  title: Emergency codes
  text: |
    The code is the only signal of an emergency on PC5: the TR's "Emergency Request" flag is only an editor's note. Rel18
    fixes 000001 to 00000A for layer 3 and 00000B to 00000D for layer 2. Both editions' cases take their emergency codes
    from those ranges, and keep ordinary codes out of 000001 to 00000F.

emergency-session:
  title: Emergency session
  text: |
    A relay may set up the PDU session for any of its codes before a remote UE asks (TS 23.304 6.5.1.1). So an earlier
    emergency session passes, and only one that follows an ordinary link request fails.

address-allocation:
  title: Address allocation
  text: |
    Addresses come by DHCPv4, with or without rapid commit, or by router solicitation and advertisement. Any unicast IPv4
    address passes, and any /64 from the delegated prefix. Our convention: a data PDU has a 12-bit sequence number and no
    SDAP header.

    The tester's host, DHCP server and router refuse what RFC 2131, 2132, 4039, 4861 and 4862 forbid, and give the
    reason in the field `refusal`. What those only advise passes, as do unicast and broadcast replies, further options,
    unsolicited advertisements and other traffic on the link. The tester answers a neighbour solicitation, but not ARP.

    | Message | It is refused for |
    | --- | --- |
    | DHCP offer or ack | A wrong op, port, transaction ID, hardware address, client identifier, `giaddr`, source or destination. A missing or changed server identifier. No lease time, or 0. An address that no host can have, or a mask that is none. An option that only clients send. Rapid commit that was not asked for |
    | DHCP discover or request | A wrong op, destination, `yiaddr` or `giaddr`. A source address before the lease. A request that does not name the offer's server, address, transaction and hardware address, or that mixes taking up an offer with renewal |
    | Router advertisement | A source that is not link-local, another host's destination, a hop limit other than 255 |
    | Router solicitation | A multicast source, a destination that is not the router's, a link-layer address with no source, a hop limit other than 255 |

    An advertisement is an allocation only if it gives both a route and an address. That takes a router lifetime above 0
    or a default route (RFC 4191), and an autonomous /64 that is valid for at least as long as it is preferred. We read
    the server's port as 67 in both directions, so a reply from another port is refused.

traffic:
  title: Traffic
  text: |
    A layer-3 relay is an IP router with IPv4 NAT (TS 23.304 6.5.1.1), so it passes UDP, TCP and echo on any port. It
    may change the remote UE's IPv4 address and port or echo identifier, the rest of the IP header, and the TCP options.
    Everything else arrives as it was sent, addresses in a payload included. A flow keeps its outer port, and its
    mapping outlasts a minute of silence (RFC 4787 asks for two). Packets may be reordered, duplicated or fragmented.
    The monitors let a relay drop IPv4 once a remote UE has used more ports than the relay reported for it.

    No text gives PC5 an MTU. Our convention: the tester sends up to 1500 octets, or up to the MTU that the relay
    gives in DHCP or its advertisement, and forbids fragmenting in IPv4. A relay may answer a packet with "fragmentation
    needed" or "packet too big" in place of passing it on, if the MTU that it names is below the packet's size and is at
    least 576 for IPv4 or 1280 for IPv6. Dropping it in silence fails.

    The tester's links lose nothing, so the UE may lose nothing either. A stream has a packet every 20 ms. One of over
    100 packets has up to ten at a time, which is 500 a second.

ip-discards:
  title: IP discards
  text: |
    TS 23.304 makes a layer-3 relay an IP router, and names no RFC for that. So what a router or host has to discard is
    judged only with `ip_discards`: a packet with no hop left (RFC 1812, 8200), one that has a link-local end or is for
    the whole link (RFC 1812, 3927, 4291), and one for an address or port that is not the receiver's (RFC 1122). An ICMP
    error in answer gets no verdict.

one-emergency:
  title: One emergency
  text: |
    The relay chooses which of two emergencies to serve. If it keeps the first, it ignores the second: TS 24.554 7.2.2.5
    allows that in place of a reject, and TS 23.304 5.4.4.3 demands it. Otherwise it ends the first before it accepts the
    second. It ends a remote UE's by releasing the link, and its own by a `stop` event for
    `own-emergency`.

message-errors:
  title: Message errors
  text: |
    A UE that has to ignore a message sends no answer to it, not even a reject, and goes on as before. If it cannot be
    read, it stops no timer, except perhaps T5085. A 5G discovery message is held to the same rules. A message in the
    wrong direction counts as one in the wrong state. Nothing is judged of a message between the complete and the
    accept, or of an identity request before the command. A spare bit is no error, by TS 24.007 11.1.4. An optional IE
    that the end of the message cuts off is syntactically wrong. No signalling message of a relay link has a conditional
    IE.

pdcp-reception:
  title: PDCP reception
  text: |
    The length of t-Reordering is the UE's own, and may be zero. So a PDU that another has overtaken may be delivered or
    discarded, and `response_time_ms` has to cover the wait for a lost one. The unprotected bearer is shared by every
    attempt at a link, and its duplicates get no verdict.

link-timers:
  title: Link timers
  text: |
    The number of retransmissions is the UE's own. It has to be at least one, and at most `max_retransmissions`. A
    retransmission may have a new sequence number, counter and MIC. A link request with another nonce or layer-2 ID
    begins a new procedure. After a reject with cause 1 or 5 the UE waits at least `reject_back_off_ms`. A discovery
    message from the relay may stop T5088. A back-off value is a GPRS timer of TS 24.008, whose text was not at hand.

    Either end may leave the periodic keep-alive to the other, so T5084 is judged only with `periodic_keepalive`. The
    identification's timer has no value in the text: it is at least `identity_timer_ms`. Any PDU may stand for a
    keepalive response. A release request with cause 4 or 5 is sent once. A UE that has retransmitted on an established
    link may have released it locally. A relay with no room may still take a link. A modification reject may have
    cause 6, as 7.2.3.5 lists it, or 11, as 11.3.8 codes it.

nas-restrictions:
  title: NAS restrictions
  text: |
    The text makes no exception from congestion for an emergency, and NAS does, so an emergency link gets no verdict. A
    relay may reject at once or after securing the link. One that already has a session need not ask for another. While
    T3346 runs a relay has to stop discovery for an ordinary code. Under any other restriction a UE may, and under any
    it may release a link. A relay that offers a service only once it has the
    session gets `inconc` where that is refused.

lower-layers:
  title: Lower layers
  text: |
    The text lists what a UE gives its lower layers. `link-state` is the sum of it so far, so the form of the real
    interface is free. The removal of an application may or may not remove its flow. After a local release the UE sends
    nothing on the link, not even a release request, once the response time is over.

link-privacy:
  title: Link privacy
  text: |
    A UE may update its identifiers before T5090 expires. The update has room only for a link-local IPv6 address, so a
    new address is demanded only where the session is IPv6 alone. Every request for an update comes from a layer-2 ID that
    has a link, so the conflict of 7.2.4.6 is taken to be with the new ID that it gives.

flow-changes:
  title: Flow changes
  text: |
    A request to remove applications may name those that go or those that stay. The text does not say how the two ends
    share the PQFIs, so a new one is held only against the flows that the UE has added itself.

link-refresh:
  title: Link refresh
  text: |
    The identifier update accept does not say which of its two layer-2 IDs is whose, so either order passes. The new
    KNRP-sess ID goes with the new layer-2 IDs. A random half of it may be the old one by chance, so only three in a
    row fail.

    A re-keying that the remote UE asks for gives a new root key. For one that the relay asks for, the text says both
    that there is one and that only the remote UE's request brings one. The tester keeps the root key, and a UE that
    does otherwise gets `inconc`. The DIRECTION bit follows the sender of the latest command. COUNT may go on or, where
    the relay's command shows it, restart. A command with NULL integrity on a secured link may be discarded by PDCP, or
    rejected with cause 7 or 10.
