format: 1
covers: [ 5.2.2.1, '5.10' ]
clauses:
  5.2.2.1:
    - { fingerprint: 8d780264c0242a6c, item: title, informative: Title }
    - { fingerprint: 1779fa0234eee32b, informative: Definition }
    - { fingerprint: 9b4a106479159ce4, item: '-', informative: Definition }
    - { fingerprint: f002603a5f81564d, item: '-', informative: Definition }
    - { fingerprint: 71d8e41e1be4d288, item: '-', informative: Definition }
    - { fingerprint: dc696d2f734ef606, item: '-', informative: Definition }
    - { fingerprint: 96fdcd8953bcc80c, item: '-', informative: Definition }
    - { fingerprint: f155c984d035508e, requirements: [ SEC-42, PDC-03 ] }
    - { fingerprint: 970901d3a798ce8e, item: '-', requirements: [ SEC-42, PDC-03 ] }
    - { fingerprint: 9e14040b062e9bda, item: '-', requirements: [ SEC-42, PDC-03 ] }
    - { fingerprint: 0fe242a9e9b01836, item: '-', requirements: [ SEC-42, PDC-03 ] }
    - { fingerprint: 6f91026f12fbedd0, item: '-', requirements: [ SEC-42, PDC-03 ] }
    - { fingerprint: 675c27cf4847cf5f, item: '-', requirements: [ SEC-42, PDC-03 ] }
    - { fingerprint: 48f849b86808f2ad, item: '-', requirements: [ SEC-42, PDC-03 ] }
    - { fingerprint: 1ac8f6211169098f, item: '-', requirements: [ SEC-42, PDC-03 ] }
    - { fingerprint: 1dd6b9197a033611, requirements: [ PDC-02 ] }
    - { fingerprint: 022f5b1f6c063605, item: '-', requirements: [ PDC-02 ] }
    - { fingerprint: 047972062beb2961, item: '-', requirements: [ PDC-02 ] }
    - { fingerprint: f3481480c11d4bab, item: '-', out-of-scope: What PDCP tells the layer above }
    - { fingerprint: 40dec766024afd62, item: '-', requirements: [ PDC-02 ] }
    - { fingerprint: fb4fc18786609bf3, item: '-', requirements: [ PDC-01 ] }
    - { fingerprint: 198a341a48f0a538, item: '-', requirements: [ PDC-01 ] }
    - { fingerprint: edc2b84b68f81c71, item: '-', requirements: [ PDC-01 ] }
    - { fingerprint: c24eed6e9d8e9889, requirements: [ PDC-03 ] }
    - { fingerprint: 5679d9390a4a55a0, item: '-', requirements: [ PDC-03 ] }
    - { fingerprint: ef63a16a0143555e, item: '-', requirements: [ PDC-03 ] }
    - { fingerprint: 3ed23d4b428da522, item: '-', requirements: [ PDC-03 ] }
    - { fingerprint: e8820bedc575b011, item: '-', informative: A choice that is left to the UE }
    - { fingerprint: 09f1cd0e2203f24a, item: '-', informative: A choice that is left to the UE }
    - { fingerprint: b67cefd22ec67799, item: '-', requirements: [ PDC-03 ], except: the order of delivery }
    - { fingerprint: c8605b10003a8814, item: '-', requirements: [ PDC-03 ], except: the order of delivery }
    - { fingerprint: 49b376eb39661767, item: '-', requirements: [ PDC-03 ], except: the order of delivery }
    - { fingerprint: 514d66365eeff70c, item: '-', requirements: [ PDC-03 ], except: the order of delivery }
    - { fingerprint: 5a53d28e86926bb9, item: '-', gap: The length of t-Reordering is up to the UE }
    - { fingerprint: b153edded0eeeeb6, item: '-', gap: The length of t-Reordering is up to the UE }
    - { fingerprint: dc8d0a0c304c503a, item: '-', gap: The length of t-Reordering is up to the UE }
    - { fingerprint: 35fe857c3dfba0b8, item: '-', gap: The length of t-Reordering is up to the UE }
    - { fingerprint: 4a0daf28b8966256, item: '-', gap: The length of t-Reordering is up to the UE }
  '5.10':
    - { fingerprint: 62c516d0a47483bc, item: title, informative: Title }
    - { fingerprint: d812dbe6de5a5e69, requirements: [ PDC-04 ] }
    - { fingerprint: 8a9f68039abf9822, item: '-', requirements: [ PDC-04 ] }
    - { fingerprint: eea52a94797baa0f, informative: Note }
