# yaml-language-server: $schema=../../schemas/account.schema.json
# The approval numbers none of its equations and tables, and has no clauses 3.4 to 3.6 or 3.10.
# Long clauses have one entry for each of their subjects.
account:
  - {clause: "1", title: "Products, steels and the range of sizes", status: encoded, rules: [screw.catalogue]}
  - clause: "2"
    title: Intended use and materials
    status: encoded
    rules: [connection, screwed_member.material_covered, screwed_member.own_approval]
  - {clause: "3.1", title: Table of tensile and torsional strength, status: encoded, rules: [screw.strength]}
  - {clause: "3.1", title: Insertion moment, status: informative}
  - {clause: "3.2", title: Reaction to fire, status: informative}
  - {clause: "3.3", title: Dangerous substances, status: informative}
  - {clause: "3.7", title: Natural resources, status: informative}
  - {clause: "3.8", title: Durability and identification, status: informative, note: Corrosion is under 3.11.1}
  - clause: "3.9"
    title: Least threaded length
    status: encoded
    rules: [penetration_4d_to_20d, axis.l_ef_min, rafter_fixing, lvl_edge_as_face, clt_edge_shear_only,
      wood_panels_as_timber]
  - {clause: "3.9", title: Yield moment, status: encoded, rules: [screw.M_y_Rk, yield_moment, screw.f_u_k, screw.yield_moment]}
  - clause: "3.9"
    title: Embedment and lateral capacity
    status: encoded
    rules: [inclined_embedment, clt_edge_embedment, clt_face_force, eurocode_panel_embedment, rows_lower_rule, eurocode_slip]
  - clause: "3.9"
    title: Withdrawal
    status: encoded
    rules: [withdrawal_k_ax, thread.withdrawal_parameter, thread.F_w_Rk]
    note: In CLT the whole thread takes one angle, the least; sharing it out among the layers would give more
  - {clause: "3.9", title: Bending angle, status: informative}
  - clause: "3.9"
    title: Head pull-through
    status: encoded
    rules: [head_pull_through, head_wider_than_shank, screw.head_types, screw.d_bearing, head_bearing.f_head_timber,
      head_bearing.rho_head, thread_holds_by_choice, head_member.narrow_head_on_steel]
  - {clause: "3.9", title: Tensile capacity, status: encoded, rules: [screw.strength], note: The figures repeat those of 3.1}
  - {clause: "3.9", title: Tear-off of the head at a steel plate, status: informative, note: It is to exceed the tensile capacity}
  - clause: "3.9"
    title: Compression
    status: encoded
    rules: [embedded_buckling, larger_buckling_factor, screw.f_y_k, thread.compression_covered]
  - clause: "3.9"
    title: Jointed beams and axial slip
    status: encoded
    rules: [jointed_beam, full_thread_beams, axial_slip_780, thread.K_ax_ser]
    note: Jointed columns are not offered
  - {clause: "3.9", title: Lateral and axial load together, status: encoded, rules: [connection.combined]}
  - {clause: 3.11.1, title: Corrosion protection, status: encoded, rules: [corrosion_by_zinc, screw.other_coatings]}
  - clause: "3.12"
    title: "Number of screws, species, angle and pre-drilling"
    status: encoded
    rules: [two_screws, undrilled_species, screwed_member.drills_itself, predrill_dense_timber, drill_to_core,
      axis.axis_angle_min]
  - clause: "3.12"
    title: Least thickness
    status: encoded
    rules: [panel_thickness, undrilled_thickness, screwed_member.t_timber_min]
  - clause: "3.12"
    title: Spacings and distances
    status: encoded
    rules: [nail_spacing, douglas_fir_spacing, thin_member_ends, reduced_edge_distance, clt_spacing]
  - clause: "3.12"
    title: Spacings and distances under axial load only
    status: encoded
    rules: [axial_spacing_25d2, crossed_screws, layout.axial_rule_applies, layout.drilled_distances,
      layout.a1_CG_axial, layout.a2_CG_axial]
  - {clause: "3.12", title: "Manufacture, tools and flush heads", status: informative}
  - {clause: "4", title: System of attestation, status: informative}
  - {clause: "5", title: Control plan, status: informative}
  - clause: Annex A
    title: Tables of dimensions and lengths
    status: encoded
    rules: [screw.catalogue, screw.dimensions, screw.d_h, screw.head, screw.thread_lengths, screw.second_thread,
      screw.head_heights, screw.wide_heads, screw.tip_suits_name,
      screw.widest_heads, screw.thickest_cores, screw.core_listed, listed_head,
      screw.widest_heads_S, screw.head_S_listed, screw.thinnest_shanks, head_bearing.shank_listed,
      head_thread.l_under_head, point_member.l_ef, reinforced_member.thread_start]
  - {clause: Annex A, title: Washers, status: encoded, rules: [screw.washers, listed_washer]}
  - clause: Annex A
    title: Drawings, and some cells
    status: illegible
    note: >-
      Lost are most letters of heads and tips, some lengths of GoFix XB, SS and ST, the second thread of GoFix TS,
      and the thread and shank of GoFix HK
  - clause: Annex B
    title: Spacings under axial load, and the table for CLT
    status: encoded
    rules: [axial_spacing_25d2, clt_spacing, layout.drilled_distances]
    note: The figures repeat those of 3.12
  - clause: Annex C
    title: Compression reinforcement
    status: encoded
    rules: [compression_reinforcement, compression_reinforcement.angle_approved, no_layered_bearings,
      compression_reinforcement.head_sinks_in]
  - clause: Annex D
    title: "Reinforcement at connections, notches and holes"
    status: encoded
    rules: [cross_connection_reinforcement, notch_reinforcement, hole_reinforcement, tensile_reinforcement]
  - clause: Annex E
    title: "Insulation: limits, battens and the insulation's stress"
    status: encoded
    rules: [roof, roof_limits, batten_size, batten.battens, batten.t_timber_min, bedded_roof.l_char]
  - {clause: Annex E, title: Parallel inclined screws, status: encoded, rules: [insulation_parallel, parallel_screws]}
  - clause: Annex E
    title: Screws perpendicular to the roof
    status: encoded
    rules: [insulation_perpendicular, perpendicular_screws, perpendicular_roof.J_f, perpendicular_roof.k_soft]
  - clause: Annex E
    title: Tension and compression screws, with the buckling table
    status: encoded
    rules: [insulation_alternating, alternating_screws, strut.l_column, strut.free_buckling]
