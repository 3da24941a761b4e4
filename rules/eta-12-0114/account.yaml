# yaml-language-server: $schema=../../schemas/account.schema.json
# The approval numbers neither its equations nor its tables, so they are listed by subject under their clause.
account:
  - {clause: I, title: Legal basis and general conditions, status: informative}
  - clause: "1"
    title: The product, its geometry, intended use and materials
    status: encoded
    rules: [connection, screw.catalogue, screw.is_rod, screw.fully_threaded, screw.thread_long_enough, screw.core_in_range,
      screwed_member.material_covered, screwed_member.fibreboard_density]
    note: Products that rest on an approval of their own are not offered; clause 4.2.2 keeps panels on the head side
  - {clause: "2", title: Table of characteristics, status: encoded, rules: [screw.strength]}
  - {clause: 2.1.1, title: Tensile strength, status: encoded, rules: [screw.strength], note: The figures recur in clause 2.1}
  - {clause: 2.1.2, title: Insertion moment, status: informative}
  - {clause: 2.1.3, title: Torsional strength, status: encoded, rules: [screw.strength], note: None is given for rods}
  - {clause: "2.2", title: Reaction to fire (2.2.1), status: informative}
  - {clause: "2.3", title: Dangerous substances (2.3.1), status: informative}
  - {clause: "2.4", title: Safety in use, status: informative}
  - {clause: "2.5", title: Noise, status: informative}
  - {clause: "2.6", title: Energy, status: informative}
  - clause: "2.1"
    title: "Penetration: at least 4 d, 40 mm for rafters, at most 1000 mm counted"
    status: encoded
    rules: [axis.l_ef_min, rafter_fixing, lvl_edge_as_face, clt_edge_shear_only, thread.l_ef_counted, bearing_member.l_ef]
  - clause: "2.1"
    title: Lateral capacity, yield moment and embedment in CLT
    status: encoded
    rules: [screw.M_y_Rk, screw.f_u_k, yield_moment, eurocode_embedment, eurocode_panel_embedment, clt_edge_embedment, rows_lower_rule,
      clt_face_force, eurocode_slip, solid_panel_as_timber, joint.clt_angle, joint.F_v_Rk]
  - clause: "2.1"
    title: Withdrawal
    status: encoded
    rules: [withdrawal_8_40a, thread.f_ax_k, thread.F_w_Rk, axis.axis_angle_min]
    note: The layers of CLT are not weighted; the design gives one angle and density
  - clause: "2.1"
    title: Head pull-through
    status: encoded
    rules: [head_pull_through, capped_head_diameter, head_wider_than_shank, head_seat, head_bearing.f_head_timber,
      head_bearing.head_bears, head_bearing.head_thread_allowed, head_member.F_hold_Rk]
  - {clause: "2.1", title: Tensile capacity and head tear-off, status: encoded, rules: [screw.strength, connection.head_tear_off]}
  - {clause: "2.1", title: Combined load, status: encoded, rules: [connection], note: It is eq. 8.28 of EN 1995-1-1}
  - clause: "2.1"
    title: Compression and buckling
    status: encoded
    rules: [embedded_buckling, plain_pushing_in, larger_buckling_factor, screw.f_y_k, thread.compression_covered,
      thread.F_push_Rk, joint.clt_in_compression]
  - clause: 2.7.1
    title: Durability and corrosion protection
    status: encoded
    rules: [corrosion_by_zinc, screw.zinc_microns, screw.coating_listed, screw.service_class_max]
  - {clause: 2.7.2, title: Serviceability, status: informative}
  - {clause: 2.7.3, title: Identification, status: informative}
  - {clause: "3.1", title: System of attestation, status: informative}
  - {clause: "3.2", title: Tasks of manufacturer and notified body, status: informative}
  - {clause: "3.3", title: CE marking, status: informative}
  - {clause: "4.1", title: Manufacturing, status: informative}
  - {clause: 4.2.1, title: Installation by Eurocode 5, status: encoded, rules: [predrill_dense_timber]}
  - clause: 4.2.2
    title: Materials, species, number of screws, angle and panel thickness
    status: encoded
    rules: [two_screws, undrilled_species, clt_gaps, panel_thickness, axis.axis_angle_min]
  - clause: 4.2.3
    title: Pre-drilling and driving
    status: encoded
    rules: [drill_to_core, screwed_member.d_drill, fastening.rod_predrilled, fastening.drill_diameter, fastening.heads_flush]
  - clause: 4.2.4
    title: Thickness, spacings and distances, with drill tips
    status: encoded
    rules: [timber_thickness, screwed_member.t_timber_min, nail_spacing, layout.spacing_rule, layout.distances,
      layout.t_drill_tip, layout.suits_drill_tip, douglas_fir_spacing, thin_member_ends, reduced_edge_distance]
  - clause: 4.2.4
    title: Distances under axial load only, and crossed screws
    status: encoded
    rules: [axial_spacing_25d2, layout.axial_rule_applies, layout.a1_CG_axial, layout.a2_CG_axial, crossed_screws]
  - {clause: 4.2.4, title: Distances in the face and edge of CLT, status: encoded, rules: [clt_spacing]}
  - {clause: "4.3", title: Maintenance, status: informative}
  - clause: Annex A
    title: Dimensions of screws, washers and rods
    status: encoded
    rules: [screw.catalogue, screw.heads, listed_head, screw.cores, screw.washers, screw.thread_default, screw.thread_length_max,
      listed_washer, screw.core_listed, screw.shank_listed,
      screw.longest_threads, screw.widest_heads, screw.washer_listed, screw.tip_is_listed, screw.thread_ends_at_head,
      joint.rod_has_head]
    note: Raised countersunk heads have the flat ones' figures and share their rows
  - clause: Annex A
    title: All drawings, many cells and more than half of the pages
    status: illegible
    note: The product SPAX other takes its dimensions from the design
  - {clause: Annex B, title: Distances of single and crossed screws, status: encoded, rules: [layout.a_cross_min, joined_member.pair_angle]}
  - clause: Annex B
    title: Jointed beams, their distances and the axial slip modulus
    status: encoded
    rules: [jointed_beam, jointed_beam.beam_screw_covered, axial_slip_780, thread.K_ax_ser, beam_layout.axial_rule_applies]
    note: Jointed columns are not offered
  - {clause: Annex B, title: Drawings of the distances in CLT, status: illegible}
  - clause: Annex C
    title: Reinforcement in compression, with its distances
    status: encoded
    rules: [compression_reinforcement, no_layered_bearings, bearing_member.axial_rule_applies, bearing_member.clt_distances]
  - clause: Annex D
    title: Reinforcement at connections, notches and holes
    status: encoded
    rules: [cross_connection_reinforcement, notch_reinforcement, hole_reinforcement, tensile_reinforcement]
  - {clause: Annex E, title: Reinforcement in shear, status: encoded, rules: [shear_reinforcement, shear_reinforcement.bond]}
  - {clause: Annex E, title: Figure E.1 with the reinforced areas, status: illegible}
  - clause: Annex F
    title: Insulation, and its limits of use
    status: encoded
    rules: [roof, roof_limits, rafter_width, batten.panel_allowed]
  - {clause: Annex F, title: Least batten sizes, status: illegible, rules: [batten_size, batten.battens], note: The design gives them}
  - clause: Annex F
    title: Parallel screws, with batten and insulation
    status: encoded
    rules: [insulation_parallel, parallel_screws, parallel_roof.t_k_1, parallel_batten.k_head_thread]
  - clause: Annex F
    title: Alternating screws and their buckling table
    status: encoded
    rules: [insulation_alternating, alternating_screws, strut.free_buckling]
