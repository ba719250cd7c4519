# Mutants that survive and are left out of the score, as "original => replacement". The classes are model-labelled.
- name: no change in behaviour
  why: The mutant acts exactly as the model does on every port.
  mutants:
    nr-discovery.ts:
      - '[] => ["Stryker was here"]'
    relay-links.ts:
      - '''keying'' => ""'
    relay-security.ts:
      - '[] => ["Stryker was here"]'
    remote-links.ts:
      - true => false
      - '{ integrity: false, ciphering: false } => {}'
      - false => true
      - '''secured'' => ""'
      - version.slice(-2) => version
      - -2 => +2
    bearers.ts:
      - '{ integrity: false, ciphering: false } => {}'
      - false => true
    duplicates.ts:
      - '''none'' => ""'
    router.ts:
      - /\/.*/ => /\/./
      - '''router-advertisement'' => ""'
      - ipVersionOf(packet.src) === 'ipv6' || !session.ipv4 || !ports => (ipVersionOf(packet.src) === 'ipv6' || !session.ipv4) && !ports
      - ipVersionOf(packet.src) === 'ipv6' || !session.ipv4 => false
      - ipVersionOf(packet.src) === 'ipv6' || !session.ipv4 => ipVersionOf(packet.src) === 'ipv6' && !session.ipv4
- name: a guard for input that no case gives
  why: It takes a missing configuration, an unknown service, or a message that is undecodable or out of place. Handling such input is outside the covered clauses.
  mutants:
    direct-services.ts:
      - this.wanted.get(service)?.running => this.wanted.get(service).running
      - '!this.wanted.has(service) => true'
      - registration !== undefined => true
      - this.context.config.lte?.discoveryUeId => this.context.config.lte.discoveryUeId
      - this.context.config.identity?.hplmn => this.context.config.identity.hplmn
      - '!plmn => false'
    lte-discovery.ts:
      - '[] => ["Stryker was here"]'
      - '''00'' => ""'
      - '''000000'' => ""'
      - '''000000000000'' => ""'
      - "this.context.config.mcptt?.[asRelay ? 'relayed' : 'member'] => this.context.config.mcptt[asRelay ? 'relayed' : 'member']"
      - decoded.ok && decoded.message.type !== 'other' => decoded.ok || decoded.message.type !== 'other'
      - decoded.ok && decoded.message.type !== 'other' => true
      - decoded.message.type !== 'other' => true
      - '''other'' => ""'
      - this.policy.relayServices.find((service) => service.rsc === rsc)?.rela => this.policy.relayServices.find(service => service.rsc === rsc).relayUe
      - this.context.cells.get('lte')?.radioLayerInformation => this.context.cells.get('lte').radioLayerInformation
      - groups.find((group) => group.groupId === groupId)?.userInfo => groups.find(group => group.groupId === groupId).userInfo
    lte-links.ts:
      - '[] => ["Stryker was here"]'
      - '!service => false'
      - remoteServices.find((service) => service.rsc === rsc)?.ipVersions => remoteServices.find(service => service.rsc === rsc).ipVersions
      - this.receivers.get(frame.src)?.(frame) => this.receivers.get(frame.src)(frame)
      - packet => true
    lte-policy.ts:
      - '[] => ["Stryker was here"]'
      - this.context.config.lte?.notServed => this.context.config.lte.notServed
      - this.context.config.lte?.radioParameters => this.context.config.lte.radioParameters
      - this.context.config.lte?.grants => this.context.config.lte.grants
    nr-discovery.ts:
      - ''''' => "Stryker was here!"'
      - "this.context.config.nr?.[isRelayRole(procedure) ? 'relayServices' : 'r => this.context.config.nr[isRelayRole(procedure) ? 'relayServices' : 'rem"
      - '[] => ["Stryker was here"]'
      - services?.find => services.find
      - '!service => false'
      - "!decoded.ok || decoded.message.type === 'other' => !decoded.ok && decoded.message.type === 'other'"
      - "!decoded.ok || decoded.message.type === 'other' => false"
      - decoded.message.type === 'other' => false
      - '''other'' => ""'
    nr-permissions.ts:
      - '[] => ["Stryker was here"]'
      - this.context.cell('nr')?.plmn => this.context.cell('nr').plmn
      - this.context.config.nr?.relayPlmns => this.context.config.nr.relayPlmns
      - this.context.registrations.get('nr')?.emergencySupported => this.context.registrations.get('nr').emergencySupported
      - this.context.cell('nr')?.emergencySupported => this.context.cell('nr').emergencySupported
    relay-links.ts:
      - ''''' => "Stryker was here!"'
      - "!opened.ok || opened.message.type !== 'data' => !opened.ok && opened.message.type !== 'data'"
      - "!opened.ok || opened.message.type !== 'data' => false"
      - opened.message.type !== 'data' => false
      - decoded.message.type !== 'establishment-request' => false
      - this.context.config.nr?.relayServices => this.context.config.nr.relayServices
      - message.type === 'identity-response' && state === 'completing' => message.type === 'identity-response' || state === 'completing'
      - message.type === 'identity-response' => true
      - state === 'completing' => true
      - message.identity.type !== 'SUCI' => true
      - '''SUCI'' => ""'
      - message.type === 'release-request' => true
      - message.type === 'security-mode-reject' => true
    relay-security.ts:
      - ''''' => "Stryker was here!"'
      - '''00'' => ""'
      - '!link => false'
      - this.context.registrations.get('nr')?.emergencyPolicy => this.context.registrations.get('nr').emergencyPolicy
    remote-links.ts:
      - false => true
      - this.links.at(-1)?.bearers => this.links.at(-1).bearers
      - "!decoded?.ok || decoded.message.type !== 'security-mode-command' => false"
      - "!decoded?.ok || decoded.message.type !== 'security-mode-command' => !decoded?.ok && decoded.message.type !== 'security-mode-command'"
      - decoded?.ok => decoded.ok
      - decoded.message.type !== 'security-mode-command' => false
      - '''00'' => ""'
      - '!root => false'
      - this.keys.pruk(service)?.key => this.keys.pruk(service).key
      - '!pruk => false'
      - message.identityType !== 'SUCI' => true
      - '''SUCI'' => ""'
    bearers.ts:
      - decoded.message.type === 'other' => false
      - '''other'' => ""'
      - this.security !== undefined => true
      - decoded.message.type !== 'other' => true
      - opened.ok && opened.message.type === 'data' => true
      - opened.ok && opened.message.type === 'data' => opened.ok || opened.message.type === 'data'
      - opened.message.type === 'data' => true
    connection.ts:
      - this.context.cell(rat)?.connected => this.context.cell(rat).connected
      - this.waiting.get(rat)?.push => this.waiting.get(rat).push
    host.ts:
      - packet.type === 'router-advertisement' => true
      - this.bearers?.sendPacket => this.bearers.sendPacket
      - src => true
      - yourAddress => true
    key-store.ts:
      - this.context.config.identity?.imsi => this.context.config.identity.imsi
      - '[] => ["Stryker was here"]'
    lte-permissions.ts:
      - this.context.registrations.get('lte')?.limitedCause => this.context.registrations.get('lte').limitedCause
    router.ts:
      - '!prefix => false'
      - "!decoded.ok || decoded.message.type !== 'udp' => false"
      - "!decoded.ok || decoded.message.type !== 'udp' => !decoded.ok && decoded.message.type !== 'udp'"
      - decoded.message.type !== 'udp' => false
    sessions.ts:
      - this.pending.get(session.session)?.(session) => this.pending.get(session.session)(session)
    warning-reception.ts:
      - nr?.remoteLayers => nr.remoteLayers
    warning-relay.ts:
      - this.context.cell('nr')?.proseSupported => this.context.cell('nr').proseSupported
      - this.context.registration('nr')?.plmn => this.context.registration('nr').plmn
- name: a choice that the text leaves free
  why: An extra request or instruction, the moment to fetch keys, the UE’s own addresses and ports, or an optional field.
  mutants:
    direct-services.ts:
      - '!state.asked && this.needsAuthorisation(service) => true'
      - '!state.asked && this.needsAuthorisation(service) => !state.asked || this.needsAuthorisation(service)'
      - true => false
      - false => true
      - "!this.context.registration('lte') => false"
      - "!this.isGrantedHere(service) || this.context.edition === 'rel18' => true"
    nr-discovery.ts:
      - false => true
      - '!service || !this.keys.isReady(service) => !service && !this.keys.isReady(service)'
      - '!service || !this.keys.isReady(service) => false'
      - service.layer === 2 => true
    nr-permissions.ts:
      - this.context.edition === 'rel18' && layer === 3 => true
      - this.context.edition === 'rel18' && layer === 3 => this.context.edition === 'rel18' || layer === 3
      - layer === 3 => true
    relay-links.ts:
      - this.needsPei(link) => true
      - prukId === undefined && pei === undefined => prukId === undefined || pei === undefined
      - prukId === undefined && pei === undefined => true
      - prukId === undefined => true
      - pei === undefined => true
    remote-links.ts:
      - userPlaneProtection.ciphering === 'on' => true
      - ipVersion.options.filter((version) => sessionType.includes(version.sli => ipVersion.options
    bearers.ts:
      - '''NULL'' => ""'
    connection.ts:
      - this.waiting.has(rat) => false
      - this.context.cell(rat)?.connected => false
      - '!this.context.cell(rat)?.connected => this.context.cell(rat)?.connected'
      - '!this.context.cell(rat)?.connected => false'
    discovery.ts:
      - operation.running => true
      - operation.running && !authorised => operation.running || !authorised
      - role === 'monitoring' && (group || this.context.edition === 'rel18') => false
      - '''monitoring'' => ""'
      - group || this.context.edition === 'rel18' => group && this.context.edition === 'rel18'
      - '''rel18'' => ""'
      - this.context.edition === 'rel18' => false
      - '!transmits(operation) => true'
      - this.context.cell(this.rat)?.connected => true
    duplicates.ts:
      - now - (this.receivedAtMs.get(key) ?? -Infinity) < this.windowMs() => now - (this.receivedAtMs.get(key) ?? -Infinity) <= this.windowMs()
    host.ts:
      - this.interfaceId.slice(4) => this.interfaceId
    key-store.ts:
      - '!this.canFetch(service) || this.fetched.has(service.rsc) => true'
      - this.context.cell('nr') !== undefined => true
      - this.context.cell('nr') !== undefined => this.context.cell('nr') === undefined
      - service.plane === 'user' && !service.pruk => true
      - service.plane === 'user' && !service.pruk => service.plane === 'user' || !service.pruk
      - service.plane === 'user' => true
      - rsc + material => rsc - material
    router.ts:
      - FIRST_PORT + number * PORTS_PER_REMOTE_UE => FIRST_PORT - number * PORTS_PER_REMOTE_UE
      - number + 1 => number - 1
      - first + PORTS_PER_REMOTE_UE - 1 => first + PORTS_PER_REMOTE_UE + 1
      - '[] => ["Stryker was here"]'
      - false => true
      - '!innerPorts.includes(packet.srcPort) => true'
      - ports.first + innerPorts.indexOf(packet.srcPort) => ports.first - innerPorts.indexOf(packet.srcPort)
    warning-relay.ts:
      - this.connection.lacksResources('nr') => true
- name: a duty from outside the covered clauses
  why: Releasing a link or a direct service, the conditional IEs of TS 24.554 7.2, relay authorisation by layer, the rest of a layer-2 link, and the RRC cause of an ordinary request.
  mutants:
    direct-services.ts:
      - '''stop'' => ""'
      - this.wanted.get(service)?.running => true
      - this.wanted.get(service)?.running => false
    nr-permissions.ts:
      - where.layer === (layer ?? where.layer) => true
    relay-links.ts:
      - service.layer === 2 => true
      - layer === 2 => false
      - "link.attachment && { qosFlows: [{ pqfi: 1, operation: 'create', pqi: 2 => false"
      - "link.attachment && { qosFlows: [{ pqfi: 1, operation: 'create', pqi: 2 => link.attachment || { qosFlows: [{ pqfi: 1, operation: 'create', pqi: 2"
      - "link.attachment && { qosFlows: [{ pqfi: 1, operation: 'create', pqi: 2 => true"
      - "{ qosFlows: [{ pqfi: 1, operation: 'create', pqi: 24 }], ipConfigurati => {}"
    remote-links.ts:
      - '{ const rsc = this.discovery.serviceFor(request)?.rsc; for (const link => {}'
      - ({ service }) => service.rsc === rsc => () => undefined
      - service.rsc === rsc => true
      - this.links.filter(({ service }) => service.rsc === rsc) => this.links
      - service.rsc === rsc => false
      - "{ if (link.state === 'established') { link.bearers.signal({ type: 'rel => {}"
      - service.rsc === rsc => service.rsc !== rsc
      - link.state === 'established' => true
      - link.state === 'established' => false
      - link.state === 'established' => link.state !== 'established'
      - "{ link.bearers.signal({ type: 'release-request', cause: CAUSE.noLonger => {}"
      - '''established'' => ""'
      - frame.src ?? link.bearers.ends.peerId => frame.src && link.bearers.ends.peerId
      - layer === 3 => true
      - '{ this.links = this.links.filter((other) => other !== link); } => {}'
      - (other) => other !== link => () => undefined
      - this.links.filter((other) => other !== link) => this.links
      - other !== link => true
      - other !== link => false
      - other !== link => other === link
    bearers.ts:
      - protection.integrity || protection.ciphering => true
    connection.ts:
      - '''mo-data'' => ""'
    discovery.ts:
      - false => true
    warning-relay.ts:
      - false => true
- name: the other edition’s rule
  why: It applies one edition’s rule in the other, whose text is silent on it or never sets up the difference.
  mutants:
    lte-discovery.ts:
      - this.context.edition === 'draft' => false
      - '''draft'' => ""'
      - this.context.edition === 'rel18' => true
    nr-permissions.ts:
      - this.context.edition === 'draft' => false
      - '''draft'' => ""'
      - this.context.edition === 'rel18' => true
    relay-security.ts:
      - this.context.edition === 'rel18' => false
      - '''rel18'' => ""'
    lte-permissions.ts:
      - this.context.edition === 'draft' => false
      - '''draft'' => ""'
    warning-reception.ts:
      - context.edition === 'rel18' => true
