# yaml-language-server: $schema=../../schemas/account.schema.json
# The approval numbers no equation, and only one table. Clauses 3.4 and 3.6 are listed by their subjects.
account:
  - {clause: "1", title: "Products, steels and ranges of size", status: encoded, rules: [screw.catalogue, screw.thread]}
  - clause: "2"
    title: Intended use, materials and where they may lie
    status: encoded
    rules:
      - connection
      - screwed_member.material_covered
      - axis.square_to_veneers
      - point_member.solid_wood_panel
      - tensile_reinforcement.screw_approved
      - fastening.static_loads
  - {clause: "3.1", title: Tensile and torsional strength, status: encoded, rules: [screw.strength]}
  - {clause: "3.1", title: Insertion moment and bending angle, status: informative}
  - {clause: "3.2", title: Reaction to fire, status: informative, note: The numbering skips 3.3}

  - {clause: "3.4", title: Penetration, status: encoded, rules: [penetration_4d_to_20d, rafter_fixing, clt_edge_shear_only]}
  - {clause: "3.4", title: Yield moment, status: encoded, rules: [screw.yield_moment]}
  - clause: "3.4"
    title: Lateral capacity, embedment and rows
    status: encoded
    rules: [inclined_embedment, clt_edge_embedment, clt_face_force, eurocode_panel_embedment, rows_nail_rule, eurocode_slip]
  - clause: "3.4"
    title: Withdrawal and effective number
    status: encoded
    rules: [withdrawal_k_ax, thread.f_ax_k, thread.lvl_as_timber, thread.clt_layers, joint.n_ef_ax, joint.crossed_pairs]
    note: Layers of CLT are not added up one by one, and crossed screws count singly; both give less
  - {clause: "3.4", title: Axial slip modulus, status: encoded, rules: [thread.K_ax_ser]}
  - clause: "3.4"
    title: Head pull-through
    status: encoded
    rules: [head_pull_through, capped_head_diameter, head_wider_than_shank, thread_holds_by_choice,
      head_seat, head_bearing.rho_head, screw.d_s]
  - {clause: "3.4", title: Tensile capacity and tear-off of the head, status: encoded, rules: [screw.F_tens_Rd, joint.tear_off]}
  - {clause: "3.4", title: Lateral and axial load together, status: encoded, rules: [connection.combined]}
  - {clause: "3.4", title: Jointed beams, status: encoded, rules: [jointed_beam, jointed_beam.beam_screw_covered]}
  - {clause: "3.4", title: Compression, status: encoded, rules: [embedded_buckling, screw.f_y_k, thread.compression_covered]}
  - {clause: "3.5", title: Corrosion protection, status: encoded, rules: [screw.protection]}

  - clause: "3.6"
    title: "Installation: number of screws, penetration, angle, species and drilling"
    status: encoded
    rules:
      - two_screws
      - penetration_4d_to_20d
      - axis.axis_angle_min
      - undrilled_species
      - predrill_dense_timber
      - screwed_member.drills
      - screwed_member.d_drill
      - joint.installation
  - clause: "3.6"
    title: Least thickness
    status: encoded
    rules: [panel_thickness, timber_thickness, undrilled_thickness, joined_member.t_timber_min, batten.thin_batten_end]
    note: Battens take their least thickness from Annex C, at any spacing that Table 8.2 allows
  - clause: "3.6"
    title: Spacings and distances
    status: encoded
    rules: [nail_spacing, douglas_fir_spacing, reduced_edge_distance, clt_spacing]
  - clause: "3.6"
    title: Inclined and crossed screws at the end of a joist
    status: encoded
    rules: [joined_member.at_joist_end, joined_member.joins_joist_to_header, joined_member.a1_CG_axial,
      joined_member.a2_CG_axial, crossed_screws]
    note: The fully threaded "WBS" of this rule is taken to be WBS VG, as in Annex B
  - {clause: "4", title: System of assessment, status: informative}
  - {clause: "4.1", title: The system that applies, status: informative}
  - {clause: "5", title: Control plan, status: informative}

  - {clause: Annex A, title: Ranges of thread length, status: encoded, rules: [screw.point_thread, screw.thread_long_enough]}
  - {clause: Annex A, title: Ranges of the core, status: encoded, rules: [screw.core_listed, screw.shank_listed]}
  - clause: Annex A
    title: Drawings of the screws and washers
    status: illegible
    note: The design gives the heights of heads and washers. No design rule depends on the type of point
  - {clause: "3.4", title: Cores of WBS VG, status: encoded, rules: [screw.nominal_cores, screw.d_core]}
  - {clause: A.1, title: Spark, status: encoded, rules: &dimensions [screw.catalogue, screw.threads, screw.heads,
      screw.head_diameter, listed_head]}
  - {clause: A.2, title: "2fx, also sold as 2fx EVO, Duofix and Duofix EVO", status: encoded, rules: *dimensions}
  - {clause: A.3, title: CPS, status: encoded, rules: *dimensions}
  - {clause: A.4, title: WBS, status: encoded, rules: *dimensions}
  - {clause: A.5, title: WBS TT, status: encoded, rules: [screw.catalogue, screw.threads, screw.heads, screw.second_thread]}
  - {clause: A.6, title: WBS VG, status: encoded, rules: *dimensions}
  - {clause: A.7, title: TS, status: encoded, rules: *dimensions}
  - {clause: A.8, title: Washers, status: encoded, rules: [screw.washers, screw.washer_heights]}

  - clause: Annex B
    title: Distances for screws under axial load, single or crossed
    status: encoded
    rules: [axial_spacing_8_6]
    note: The annex's heading is lost; clauses 3.1 and 3.6 name it
  - {clause: Annex B, table: B1, title: Distances in CLT, status: encoded, rules: [clt_spacing], note: It holds for axial load too}
  - {clause: Annex B, title: Figures 1 and 2 and the other drawings of distances, status: illegible}

  - clause: Annex C
    title: "Insulation on rafters: materials, sizes and limits"
    status: encoded
    rules: [roof, roof_limits, batten_size, batten.battens, roof.screw_allowed]
  - {clause: Annex C, title: Parallel inclined screws, status: encoded, rules: [insulation_parallel, parallel_screws]}
  - clause: Annex C
    title: Tension and compression screws, with their buckling table
    status: encoded
    rules: [insulation_alternating, alternating_screws, strut.free_buckling, strut_hold.head_counts, strut_hold.l_ef]
  - clause: Annex D
    title: Compression reinforcement
    status: encoded
    rules: [compression_reinforcement]
    note: The end distance is a_1,c in the formula and a_1,CG in its legend; both are taken as a1_CG
  - {clause: Annex E, title: Reinforcement at a connection, status: encoded, rules: [cross_connection_reinforcement]}
  - {clause: Annex E, title: Reinforcement at a notch, status: encoded, rules: [notch_reinforcement]}
  - {clause: Annex E, title: Reinforcement at a hole, status: encoded, rules: [hole_reinforcement]}
  - {clause: Annex F, title: Shear reinforcement, status: encoded, rules: [shear_reinforcement]}
  - {clause: Annex F, title: "Figure F.1, the reinforced areas", status: illegible, note: Its caption gives the angle of 45 degrees}
