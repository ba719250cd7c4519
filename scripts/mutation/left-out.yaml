# Surviving mutants that the score leaves out: by class, file and line of code, each as "original => replacement".
# The classes are model-labelled. docs/mutation.md explains them.
- name: no change in behaviour
  mutants:
    bearers.ts:
      'userPlane: SecurityPair<boolean> = { integrity: false, ciphering: false };':
        - '{ integrity: false, ciphering: false } => {}'
        - false => true
        - false => true
    duplicates.ts:
      return this.context.cell('nr')?.plmn ?? 'none';:
        - '''none'' => ""'
    nr-discovery.ts:
      'readonly found: FoundRelay[] = [];':
        - '[] => ["Stryker was here"]'
    relay-links.ts:
      "const link: RelayLink = { bearers, service, request, state: 'keying' };":
        - '''keying'' => ""'
    relay-security.ts:
      'private readonly transactions: RelayLink[] = [];':
        - '[] => ["Stryker was here"]'
    remote-links.ts:
      return true;:
        - true => false
      'const body = link.bearers.open(frame, { integrity: false, ciphering: false });':
        - '{ integrity: false, ciphering: false } => {}'
        - false => true
        - false => true
      link.state = 'secured';:
        - '''secured'' => ""'
      const versions = ipVersion.options.filter((version) => sessionType.includes(version.slice(-2)));:
        - -2 => +2
    router.ts:
      const network = addressBytes(delegated.replace(/\/.*/, ''));:
        - /\/.*/ => /\/./
      "type: 'router-advertisement',":
        - '''router-advertisement'' => ""'
- name: a guard for input that no case gives
  mutants:
    bearers.ts:
      if (!decoded?.ok || decoded.message.type === 'other') return undefined;:
        - '''other'' => ""'
        - decoded.message.type === 'other' => false
      const bypassesKeys = this.security !== undefined && frame.lcid === LCID.unprotected;:
        - this.security !== undefined => true
      "return decoded?.ok && decoded.message.type !== 'other' ? decoded.message : undefined;":
        - '''other'' => ""'
        - decoded.message.type !== 'other' => true
      return opened.ok && opened.message.type === 'data' && opened.message.macI !== 'invalid':
        - opened.message.type === 'data' => true
        - opened.ok && opened.message.type === 'data' => opened.ok || opened.message.type === 'data'
        - opened.ok && opened.message.type === 'data' => true
    connection.ts:
      if (this.context.cell(rat)?.connected) return action();:
        - this.context.cell(rat)?.connected => this.context.cell(rat).connected
      this.waiting.get(rat)?.push(action);:
        - this.waiting.get(rat)?.push => this.waiting.get(rat).push
      if (!this.context.cell(rat)?.connected) continue;:
        - this.context.cell(rat)?.connected => this.context.cell(rat).connected
    direct-services.ts:
      'if (!this.wanted.has(service)) this.wanted.set(service, { running: false, asked: false });':
        - '!this.wanted.has(service) => true'
      if (this.wanted.get(service)?.running) this.instruct('stop', service);:
        - this.wanted.get(service)?.running => this.wanted.get(service).running
      return registration !== undefined && this.policy.grantedIn(service, registration.plmn);:
        - registration !== undefined => true
      return !service.startsWith('restricted') || this.context.config.lte?.discoveryUeId !== undefined;:
        - this.context.config.lte?.discoveryUeId => this.context.config.lte.discoveryUeId
      const plmn = this.context.config.identity?.hplmn;:
        - this.context.config.identity?.hplmn => this.context.config.identity.hplmn
      if (!plmn) return;:
        - '!plmn => false'
      const discoveryUeId = this.context.config.lte?.discoveryUeId?.id;:
        - this.context.config.lte?.discoveryUeId => this.context.config.lte.discoveryUeId
    host.ts:
      else if (packet.type === 'router-advertisement') {:
        - packet.type === 'router-advertisement' => true
      "this.bearers?.sendPacket({ ...this.dhcp('request'), requestedAddress: yourAddress, serverId });":
        - this.bearers?.sendPacket => this.bearers.sendPacket
      else if (yourAddress) this.addresses.set('ipv4', yourAddress);:
        - yourAddress => true
      "if (src) this.bearers?.sendPacket({ type: 'udp', src, dst, srcPort: PORT, dstPort, payload });":
        - src => true
        - this.bearers?.sendPacket => this.bearers.sendPacket
    key-store.ts:
      const hasUsim = this.context.config.identity?.imsi !== undefined;:
        - this.context.config.identity?.imsi => this.context.config.identity.imsi
      const { relayServices = [], remoteServices = [] } = this.context.config.nr ?? {};:
        - '[] => ["Stryker was here"]'
        - '[] => ["Stryker was here"]'
    lte-discovery.ts:
      if (!procedure.startsWith('mcptt')) return [rsc ?? groupId ?? []].flat();:
        - '[] => ["Stryker was here"]'
      "const groups = this.context.config.mcptt?.[asRelay ? 'relayed' : 'member'] ?? [];":
        - '[] => ["Stryker was here"]'
      if (decoded.ok && decoded.message.type !== 'other') this.onMessage(decoded.message);:
        - '''other'' => ""'
        - decoded.message.type !== 'other' => true
        - decoded.ok && decoded.message.type !== 'other' => decoded.ok || decoded.message.type !== 'other'
        - decoded.ok && decoded.message.type !== 'other' => true
      if (this.context.edition === 'draft') return this.context.cells.get('lte')?.radioLayerInformation ?? '00';:
        - '''00'' => ""'
        - this.context.cells.get('lte')?.radioLayerInformation => this.context.cells.get('lte').radioLayerInformation
      const relayUeId = this.policy.relayServices.find((service) => service.rsc === rsc)?.relayUeId ?? '000000';:
        - '''000000'' => ""'
        - this.policy.relayServices.find((service) => service.rsc === rsc)?.rela => this.policy.relayServices.find(service => service.rsc === rsc).relayUe
      ...this.asUser(groups.find((group) => group.groupId === groupId)?.userInfo),:
        - groups.find((group) => group.groupId === groupId)?.userInfo => groups.find(group => group.groupId === groupId).userInfo
      "private asUser(userInfo = '000000000000'): Pick<Message, 'userInfo' | 'mic' | 'utcCounterLsb'> {":
        - '''000000000000'' => ""'
    lte-links.ts:
      if (!service) return;:
        - '!service => false'
      this.host.attach(bearers, remoteServices.find((service) => service.rsc === rsc)?.ipVersions ?? []);:
        - '[] => ["Stryker was here"]'
        - remoteServices.find((service) => service.rsc === rsc)?.ipVersions => remoteServices.find(service => service.rsc === rsc).ipVersions
      this.receivers.get(frame.src)?.(frame);:
        - this.receivers.get(frame.src)?.(frame) => this.receivers.get(frame.src)(frame)
      if (packet) onPacket(packet);:
        - packet => true
    lte-permissions.ts:
      const cause = this.context.registrations.get('lte')?.limitedCause;:
        - this.context.registrations.get('lte')?.limitedCause => this.context.registrations.get('lte').limitedCause
    lte-policy.ts:
      return this.context.config.lte?.notServed.includes(operation) === true;:
        - this.context.config.lte?.notServed => this.context.config.lte.notServed
      return this.context.config.lte?.radioParameters === true;:
        - this.context.config.lte?.radioParameters => this.context.config.lte.radioParameters
      return this.context.config.lte?.grants.filter((grant) => grant.operation === operation) ?? [];:
        - '[] => ["Stryker was here"]'
    nr-discovery.ts:
      'return service ? [service.rsc] : [];':
        - '[] => ["Stryker was here"]'
      if (!service) return;:
        - '!service => false'
      "receive({ hex, src = '' }: Frame): void {":
        - ''''' => "Stryker was here!"'
      if (!decoded.ok || decoded.message.type === 'other') return;:
        - "!decoded.ok || decoded.message.type === 'other' => !decoded.ok && decoded.message.type === 'other'"
        - "!decoded.ok || decoded.message.type === 'other' => false"
        - '''other'' => ""'
        - decoded.message.type === 'other' => false
    nr-permissions.ts:
      const plmn = this.context.cell('nr')?.plmn;:
        - this.context.cell('nr')?.plmn => this.context.cell('nr').plmn
      const authorisations = this.context.config.nr?.relayPlmns ?? [];:
        - '[] => ["Stryker was here"]'
      if (layer === 3) return this.context.registrations.get('nr')?.emergencySupported === true;:
        - this.context.registrations.get('nr')?.emergencySupported => this.context.registrations.get('nr').emergencySupported
      return this.context.edition === 'draft' || this.context.cell('nr')?.emergencySupported === true;:
        - this.context.cell('nr')?.emergencySupported => this.context.cell('nr').emergencySupported
    relay-links.ts:
      "onUnlinked({ hex, src = '' }: Frame): void {":
        - ''''' => "Stryker was here!"'
      if (!opened.ok || opened.message.type !== 'data') return;:
        - "!opened.ok || opened.message.type !== 'data' => !opened.ok && opened.message.type !== 'data'"
        - "!opened.ok || opened.message.type !== 'data' => false"
        - opened.message.type !== 'data' => false
      if (!decoded.ok || decoded.message.type !== 'establishment-request') return;:
        - decoded.message.type !== 'establishment-request' => false
      return this.context.config.nr?.relayServices.find((service) => service.rsc === rsc);:
        - this.context.config.nr?.relayServices => this.context.config.nr.relayServices
      message.type === 'identity-response' &&:
        - message.type === 'identity-response' => true
      message.identity.type !== 'SUCI':
        - '''SUCI'' => ""'
        - message.identity.type !== 'SUCI' => true
      "} else if (message.type === 'release-request') {":
        - message.type === 'release-request' => true
      "} else if (message.type === 'security-mode-reject') this.drop(link);":
        - message.type === 'security-mode-reject' => true
    relay-security.ts:
      if (!link) return;:
        - '!link => false'
      const { nonce1 = '', sessionIdMsb = '00' } = link.request;:
        - ''''' => "Stryker was here!"'
        - '''00'' => ""'
      const policy = this.context.registrations.get('nr')?.emergencyPolicy;:
        - this.context.registrations.get('nr')?.emergencyPolicy => this.context.registrations.get('nr').emergencyPolicy
    remote-links.ts:
      "this.links.at(-1)?.bearers.signal({ type: 'modification-request', operation: 'add flows', qosFlows });":
        - this.links.at(-1)?.bearers => this.links.at(-1).bearers
      if (!decoded?.ok || decoded.message.type !== 'security-mode-command') return;:
        - "!decoded?.ok || decoded.message.type !== 'security-mode-command' => !decoded?.ok && decoded.message.type !== 'security-mode-command'"
        - "!decoded?.ok || decoded.message.type !== 'security-mode-command' => false"
        - decoded?.ok => decoded.ok
        - decoded.message.type !== 'security-mode-command' => false
      link.sessionIdMsb + (sessionIdLsb ?? '00'),:
        - '''00'' => ""'
      if (message?.type === 'identity-request' && message.identityType !== 'SUCI') {:
        - '''SUCI'' => ""'
        - message.identityType !== 'SUCI' => true
    router.ts:
      if (!prefix) return;:
        - '!prefix => false'
      'return { ...packet, src: session.ipv4, srcPort: ports.first + innerPorts.indexOf(packet.srcPort) };':
        - ports.first + innerPorts.indexOf(packet.srcPort) => ports.first - innerPorts.indexOf(packet.srcPort)
      if (!decoded.ok || decoded.message.type !== 'udp') return;:
        - "!decoded.ok || decoded.message.type !== 'udp' => !decoded.ok && decoded.message.type !== 'udp'"
        - "!decoded.ok || decoded.message.type !== 'udp' => false"
        - decoded.message.type !== 'udp' => false
    sessions.ts:
      this.pending.get(session.session)?.(session);:
        - this.pending.get(session.session)?.(session) => this.pending.get(session.session)(session)
    warning-relay.ts:
      return this.context.cell('nr')?.proseSupported === true;:
        - this.context.cell('nr')?.proseSupported => this.context.cell('nr').proseSupported
- name: a choice that the text leaves free
  mutants:
    bearers.ts:
      "integrity: ['NULL', '128-NIA2'],":
        - '''NULL'' => ""'
      "ciphering: ['NULL', '128-NEA2'],":
        - '''NULL'' => ""'
    connection.ts:
      if (this.waiting.has(rat)) return;:
        - this.waiting.has(rat) => false
      if (this.context.cell(rat)?.connected) return action();:
        - this.context.cell(rat)?.connected => false
      if (!this.context.cell(rat)?.connected) continue;:
        - '!this.context.cell(rat)?.connected => false'
        - '!this.context.cell(rat)?.connected => this.context.cell(rat)?.connected'
    direct-services.ts:
      else if (!state.asked && this.needsAuthorisation(service)) {:
        - '!state.asked && this.needsAuthorisation(service) => !state.asked || this.needsAuthorisation(service)'
        - '!state.asked && this.needsAuthorisation(service) => true'
      state.asked = true;:
        - true => false
      if (!this.context.registration('lte')) return false;:
        - "!this.context.registration('lte') => false"
        - false => true
      return !this.isGrantedHere(service) || this.context.edition === 'rel18';:
        - "!this.isGrantedHere(service) || this.context.edition === 'rel18' => true"
    discovery.ts:
      for (const operation of withdrawn) if (operation.running) this.end(operation);:
        - operation.running => true
      if (operation.running && !authorised) this.end(operation);:
        - operation.running && !authorised => operation.running || !authorised
      const exempt = role === 'monitoring' && (group || this.context.edition === 'rel18');:
        - '''monitoring'' => ""'
        - '''rel18'' => ""'
        - group || this.context.edition === 'rel18' => group && this.context.edition === 'rel18'
        - role === 'monitoring' && (group || this.context.edition === 'rel18') => false
        - this.context.edition === 'rel18' => false
      "if (!transmits(operation)) this.context.emit({ port: 'radio', name: 'stop', args });":
        - '!transmits(operation) => true'
      if (this.context.cell(this.rat)?.connected):
        - this.context.cell(this.rat)?.connected => true
    duplicates.ts:
      if (now - (this.receivedAtMs.get(key) ?? -Infinity) < this.windowMs()) return false;:
        - now - (this.receivedAtMs.get(key) ?? -Infinity) < this.windowMs() => now - (this.receivedAtMs.get(key) ?? -Infinity) <= this.windowMs()
    host.ts:
      'hardwareAddress: this.interfaceId.slice(4),':
        - this.interfaceId.slice(4) => this.interfaceId
    key-store.ts:
      return !this.canFetch(service) || this.fetched.has(service.rsc);:
        - '!this.canFetch(service) || this.fetched.has(service.rsc) => true'
      return service.keyManagement && hasUsim && this.context.cell('nr') !== undefined;:
        - this.context.cell('nr') !== undefined => this.context.cell('nr') === undefined
        - this.context.cell('nr') !== undefined => true
      if (service.plane === 'user' && !service.pruk) this.fetch(service, 'up-pruk');:
        - service.plane === 'user' && !service.pruk => service.plane === 'user' || !service.pruk
        - service.plane === 'user' && !service.pruk => true
        - service.plane === 'user' => true
      if (!this.canFetch(service) || this.asked.has(rsc + material)) return;:
        - rsc + material => rsc - material
      this.asked.add(rsc + material);:
        - rsc + material => rsc - material
    nr-discovery.ts:
      if (!service || !this.keys.isReady(service)) return false;:
        - '!service || !this.keys.isReady(service) => !service && !this.keys.isReady(service)'
        - '!service || !this.keys.isReady(service) => false'
        - false => true
      const { ncgi, rrcContainer } = (service.layer === 2 && this.context.cell('nr')) || {};:
        - service.layer === 2 => true
    nr-permissions.ts:
      return this.context.edition === 'rel18' && layer === 3 && (this.ownEmergency || this.relayingEmergency);:
        - layer === 3 => true
        - this.context.edition === 'rel18' && layer === 3 => this.context.edition === 'rel18' || layer === 3
        - this.context.edition === 'rel18' && layer === 3 => true
    relay-links.ts:
      "if (this.needsPei(link)) bearers.signal({ type: 'identity-request', identityType: 'IMEI' });":
        - this.needsPei(link) => true
      return prukId === undefined && pei === undefined;:
        - pei === undefined => true
        - prukId === undefined && pei === undefined => prukId === undefined || pei === undefined
        - prukId === undefined && pei === undefined => true
        - prukId === undefined => true
    remote-links.ts:
      "ciphering: userPlaneProtection.ciphering === 'on',":
        - userPlaneProtection.ciphering === 'on' => true
      const versions = ipVersion.options.filter((version) => sessionType.includes(version.slice(-2)));:
        - ipVersion.options.filter((version) => sessionType.includes(version.sli => ipVersion.options
        - version.slice(-2) => version
    router.ts:
      'readonly attachments: Attachment[] = [];':
        - '[] => ["Stryker was here"]'
      const first = FIRST_PORT + number * PORTS_PER_REMOTE_UE;:
        - FIRST_PORT + number * PORTS_PER_REMOTE_UE => FIRST_PORT - number * PORTS_PER_REMOTE_UE
      'address: `192.168.49.${number + 1}`,':
        - number + 1 => number - 1
      'ports: session.ipv4 ? { first, last: first + PORTS_PER_REMOTE_UE - 1 } : undefined,':
        - first + PORTS_PER_REMOTE_UE - 1 => first + PORTS_PER_REMOTE_UE + 1
      'innerPorts: [],':
        - '[] => ["Stryker was here"]'
      'prefixes: [{ prefix, onLink: false, autonomous: true, ...lifetimes }],':
        - false => true
      if (!innerPorts.includes(packet.srcPort)) innerPorts.push(packet.srcPort);:
        - '!innerPorts.includes(packet.srcPort) => true'
    warning-relay.ts:
      else if (this.connection.lacksResources('nr')):
        - this.connection.lacksResources('nr') => true
- name: a duty from outside the covered clauses
  mutants:
    bearers.ts:
      'const sessionId = protection.integrity || protection.ciphering ? this.security?.sessionId : undefined;':
        - protection.integrity || protection.ciphering => true
    connection.ts:
      "const establishmentCause = emergency ? 'emergency' : 'mo-data';":
        - '''mo-data'' => ""'
    direct-services.ts:
      if (this.wanted.get(service)?.running) this.instruct('stop', service);:
        - '''stop'' => ""'
        - this.wanted.get(service)?.running => false
        - this.wanted.get(service)?.running => true
    discovery.ts:
      if (this.mustConnect(operation)) this.connection.request(this.rat, false);:
        - false => true
    nr-permissions.ts:
      return authorisations.some((where) => where.plmn === plmn && where.layer === (layer ?? where.layer));:
        - where.layer === (layer ?? where.layer) => true
    relay-links.ts:
      ({ service, state }) => service.layer === 2 && state === 'established',:
        - service.layer === 2 => true
      if (layer === 2) return this.accept(link);:
        - layer === 2 => false
      ...(link.attachment && {:
        - "{ qosFlows: [{ pqfi: 1, operation: 'create', pqi: 24 }], ipConfigurati => {}"
        - "link.attachment && { qosFlows: [{ pqfi: 1, operation: 'create', pqi: 2 => false"
        - "link.attachment && { qosFlows: [{ pqfi: 1, operation: 'create', pqi: 2 => link.attachment || { qosFlows: [{ pqfi: 1, operation: 'create', pqi: 2"
        - "link.attachment && { qosFlows: [{ pqfi: 1, operation: 'create', pqi: 2 => true"
    remote-links.ts:
      'stop(request: Request): void {':
        - '{ const rsc = this.discovery.serviceFor(request)?.rsc; for (const link => {}'
      for (const link of this.links.filter(({ service }) => service.rsc === rsc)) {:
        - ({ service }) => service.rsc === rsc => () => undefined
        - "{ if (link.state === 'established') { link.bearers.signal({ type: 'rel => {}"
        - service.rsc === rsc => false
        - service.rsc === rsc => service.rsc !== rsc
        - service.rsc === rsc => true
        - this.links.filter(({ service }) => service.rsc === rsc) => this.links
      if (link.state === 'established') {:
        - '''established'' => ""'
        - "{ link.bearers.signal({ type: 'release-request', cause: CAUSE.noLonger => {}"
        - link.state === 'established' => false
        - link.state === 'established' => link.state !== 'established'
        - link.state === 'established' => true
      link.bearers.ends.peerId = frame.src ?? link.bearers.ends.peerId;:
        - frame.src ?? link.bearers.ends.peerId => frame.src && link.bearers.ends.peerId
      link.state = 'established';:
        - '''established'' => ""'
      if (layer === 3) this.host.attach(link.bearers, versions);:
        - layer === 3 => true
      'drop(link: RemoteLink): void {':
        - '{ this.links = this.links.filter((other) => other !== link); } => {}'
      this.links = this.links.filter((other) => other !== link);:
        - (other) => other !== link => () => undefined
        - other !== link => false
        - other !== link => other === link
        - other !== link => true
        - this.links.filter((other) => other !== link) => this.links
    warning-relay.ts:
      this.connection.whenConnected('nr', false, () => this.broadcast(hex, bearer));:
        - false => true
- name: the other edition's rule
  mutants:
    lte-discovery.ts:
      if (this.context.edition === 'draft') return true;:
        - '''draft'' => ""'
        - this.context.edition === 'draft' => false
      this.context.edition === 'rel18' && relayUeId !== undefined && relayUeId !== response.relayUeId;:
        - this.context.edition === 'rel18' => true
    lte-permissions.ts:
      "return this.context.edition === 'draft' ? lte.relay : this.policy.grantedIn('relay', cell.plmn);":
        - '''draft'' => ""'
        - this.context.edition === 'draft' => false
    nr-permissions.ts:
      return this.context.edition === 'draft' || this.context.cell('nr')?.emergencySupported === true;:
        - '''draft'' => ""'
        - this.context.edition === 'draft' => false
      return this.context.edition === 'rel18' && layer === 3 && (this.ownEmergency || this.relayingEmergency);:
        - this.context.edition === 'rel18' => true
    relay-security.ts:
      if (policy === 'imsi-required') return this.context.edition === 'rel18' || pei === undefined;:
        - '''rel18'' => ""'
        - this.context.edition === 'rel18' => false
    warning-reception.ts:
      "return context.edition === 'rel18' ? context.provisioned('nr').warning.txProfile : undefined;":
        - context.edition === 'rel18' => true
