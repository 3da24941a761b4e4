# yaml-language-server: $schema=../../schemas/rules.schema.json
title: The screw and the limits on its use
topic: Screw
rules:
  screw:
    has_washer: {title: A washer lies under the head, type: boolean, source: {clause: 8.7.2}, value: washer != 'none'}
    reach:
      title: Length of screw below the surface
      symbol: L_in
      unit: mm
      source: {clause: 8.7.2}
      cases:
        - {when: has_washer, value: length - h_washer}
        - {value: length}
    d_bearing:
      title: Diameter that bears on the member
      symbol: d_h
      unit: mm
      source: {clause: 8.7.2}
      cases:
        - {when: has_washer, value: d_washer}
        - {value: d_h}
    # The approvals grant the outer thread diameter. Without that grant, a pack replaces this rule.
    d_ef: {title: Effective diameter under lateral load, unit: mm, topic: Lateral capacity, source: {clause: 8.7.1}, value: d}
    l_plain: {title: Length without thread, symbol: l_plain, unit: mm, source: {clause: 8.7.2}, value: length - thread_length}
    is_fully_threaded:
      title: The thread runs over the whole length
      type: boolean
      source: {clause: 8.7.2}
      cases:
        - {when: thread != 'full', value: false}
        - {when: l_plain <= 25, value: true}
        - value: false
          reading:
            kind: conservative
            printed: Products are called fully threaded even where a long part of the screw is plain
            encoded: A screw with more than 25 mm without thread, its head included, does not count as fully threaded
            why: The rules for a full thread presume that it runs along the whole embedded length
    F_tens_Rd:
      title: Design tensile capacity of the steel
      unit: N
      topic: Axial capacity
      source: {clause: 8.7.2, equation: 8.40c}
      value: f_tens_k / gamma_M2
    gamma_ki: {title: Partial factor for buckling, min: 1, source: {document: EN 1993-1-1, clause: "6.1"}, value: gamma_M1}

    thread_fits:
      title: The thread cannot be longer than the screw
      when: known(thread_length)
      possible: thread_length <= length
      blame: thread_length
    core_fits:
      title: The inner thread diameter must be less than the outer
      when: known(d_1)
      possible: d_1 < d
      blame: d_1
    threads_fit:
      title: The two threads together cannot be longer than the screw
      when: known(thread_length) and known(head_thread_length)
      possible: thread_length + head_thread_length <= length
      blame: thread_length
    thread_listed:
      title: The thread must be no longer than the approval lists
      when: known(thread_length)
      source: {clause: 8.7.2}
      source_of: thread_length_max
      covers: thread_length <= thread_length_max
      withholds: [reach]
    head_thread_listed:
      title: The second thread must be no longer than the approval lists
      when: known(head_thread_length)
      source: {clause: 8.7.2}
      source_of: head_thread_length_max
      covers: head_thread_length <= head_thread_length_max
    corrosion:
      title: The corrosion protection suits the service class
      source: {clause: "4.2"}
      source_of: service_class_max
      covers: service_class <= service_class_max
  fastening:
    static_loads: {outside: Fatigue and earthquakes}
