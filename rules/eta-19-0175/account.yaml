# yaml-language-server: $schema=../../schemas/account.schema.json
account:
  - {clause: "1", title: The product and its least thread length, status: encoded,
     rules: [screw.shortest_thread, screw.catalogue]}
  - {clause: "2", title: "Intended use: materials, density, pre-drilling, washers", status: encoded,
     rules: [connection, screwed_member.material_covered, density_limit, screwed_member.fibreboard_density, screwed_member.panel_edge_drilled, point_member.position, point_member.point_in_panel, point_member.panel_holds_points, glued_part.greatest_density, joint.torque],
     note: "Reinforcement is named as a use, but has no design rule, so it is not granted. Panels hold points only as clause 3.7.4.3 allows. Two stacked washers are given as h_washer"}
  - {clause: "2", table: "1", title: Pre-drilling diameters, status: encoded, rules: [screwed_member.drilling]}
  - {clause: "2", table: "2", title: Penetration in undrilled hardwood, status: encoded,
     rules: [screw.undrilled_hardwood, anchorage.undrilled_depth, head_member.undrilled_depth, middle_member.undrilled_depth, point_member.undrilled_depth, joint.undrilled_depth]}
  - {clause: "3.1", title: Tensile and torsional strength, status: encoded,
     rules: [screw.torsional_strength, screw.tensile_strength]}
  - {clause: "3.2", title: Reaction to fire, status: informative}
  - {clause: "3.3", title: Safety in use, status: informative}
  - {clause: "3.4", title: Service classes 1 and 2, status: encoded, rules: [screw.service_class_max]}
  - {clause: "3.5", title: Identification, status: informative}
  - {clause: "3.6", title: Pointer to Annex B, status: informative}
  - {clause: "3.7", title: Design by Eurocode 5, status: informative,
     note: Net sections are left to the design of the members}
  - {clause: 3.7.1, title: "Lateral capacity by Eurocode 5, with the rope effect", status: encoded,
     rules: [joint.F_rope, eurocode_panel_embedment, point_member.l_ef_lateral_min]}
  - {clause: 3.7.1.1, title: Embedment in solid timber and glulam, status: encoded, rules: [embedment.f_h_timber]}
  - {clause: 3.7.1.1, equation: "1", title: Undrilled, status: encoded, rules: [embedment.f_h_timber]}
  - {clause: 3.7.1.1, equation: "2", title: Pre-drilled, status: encoded, rules: [embedment.f_h_timber]}
  - {clause: 3.7.1.1, equation: "3", title: End grain, status: encoded,
     rules: [embedment.f_h_timber, embedment.in_end_grain, joined_member.end_grain_duration, point_member.end_grain_depth, point_member.end_grain_count]}
  - {clause: 3.7.1.2, title: Embedment in CLT, status: encoded,
     rules: [screwed_member.clt_diameter, embedment.f_h_timber]}
  - {clause: 3.7.1.2, equation: "4", title: Edge of CLT, status: encoded, rules: [clt_edge_embedment]}
  - {clause: 3.7.1.3, equation: "5", title: Embedment in beech LVL, status: encoded,
     rules: [embedment.f_h_timber, embedment.beech_lvl_embedment, screwed_member.beech_lvl_density]}
  - {clause: 3.7.1.4, title: Embedment in panels, status: encoded,
     rules: [embedment.f_h_panel, embedment.t_embedded, joined_member.square_to_panel]}
  - {clause: 3.7.1.4, equation: "6", table: "3", title: Face of a panel, status: encoded,
     rules: [embedment.face_embedment, embedment.f_h_panel]}
  - {clause: 3.7.1.4, equation: "7", table: "4", title: Edge of EGGER OSB 4 TOP, status: encoded,
     rules: [embedment.f_h_panel], note: "The two undrilled rows are not granted, since clause 2 demands pre-drilling"}
  - {clause: 3.7.1.5, title: Effective number in a row, status: encoded, rules: [rows_nail_rule]}
  - {clause: 3.7.2, equation: "8", title: Yield strength, status: encoded, rules: [screw.f_y_k]}
  - {clause: 3.7.3, equation: "9", title: Yield moment, status: encoded, rules: [screw.M_y_Rk]}
  - {clause: 3.7.4, title: Axial modes; a full thread in place of the head, status: encoded,
     rules: [head_bearing.head_thread_allowed, head_member.F_hold_Rk, thread.withdrawal_given]}
  - {clause: 3.7.4.1, title: Withdrawal from timber, status: encoded, rules: [axis.axis_angle_min, head_member.l_ef],
     note: The height of a sunk head counts as thread on the head side only}
  - {clause: 3.7.4.1, equation: "10", title: Softwood, status: encoded, rules: [withdrawal_k_ax, thread.F_w_Rk]}
  - {clause: 3.7.4.1, equation: "11", title: Factor for the angle, status: encoded, rules: [withdrawal_k_ax]}
  - {clause: 3.7.4.1, equation: "12", title: Least penetration, status: encoded,
     rules: [penetration_4d_to_20d, axis.l_ef_min, point_member.least_penetration]}
  - {clause: 3.7.4.1, table: "5", title: Withdrawal parameters, status: encoded,
     rules: [thread.timber_withdrawal, thread.f_ax_k]}
  - {clause: 3.7.4.1, equation: "13", title: Beech LVL, status: encoded, rules: [thread.rho_a]}
  - {clause: 3.7.4.2, equation: "14", title: Face of CLT, status: encoded, rules: [thread.rho_ax]}
  - {clause: 3.7.4.2, equation: "15", title: Edge of CLT, status: encoded,
     rules: [thread.F_clt_edge, thread.l_clt_edge, thread.F_w_Rk]}
  - {clause: 3.7.4.3, equation: "16", table: "6", title: Face of panels and softwood LVL, status: encoded,
     rules: [thread.sheet_withdrawal, axis.is_perpendicular, thread.F_w_Rk]}
  - {clause: 3.7.4.3, equation: "17", table: "7", title: Edge of panels and softwood LVL, status: encoded,
     rules: [thread.sheet_withdrawal, screwed_member.panel_edge_width, layout.panel_edge_centre, axis.l_ef_min]}
  - {clause: 3.7.4.4, title: Effective number in jointed beams, status: encoded, rules: [jointed_beam.k_group]}
  - {clause: 3.7.4.4, equation: "18", title: Effective number in tension, status: encoded,
     rules: [connection, fire.group.F_ax_fi_Rd], note: It is eq. 8.41 of Eurocode 5}
  - {clause: 3.7.4.4, equation: "19", title: Effective number of inclined screws, status: encoded,
     rules: [inclined_member.k_inclined, inclined_connection.n_ef_s]}
  - {clause: 3.7.5, title: Head pull-through, status: encoded,
     rules: [head_bearing.f_head_k, head_member.pull_through_given]}
  - {clause: 3.7.5.1, equation: "20", title: In timber, status: encoded,
     rules: [head_pull_through, head_bearing.rho_head, head_bearing.d_h_ef]}
  - {clause: 3.7.5.1, table: "8", title: Pull-through parameters, status: encoded, rules: [head_bearing.pull_through],
     note: It has no pan head and no washer}
  - {clause: 3.7.5.2, equation: "21", title: In panels over 20 mm, status: encoded,
     rules: [head_bearing.f_head_thick_panel]}
  - {clause: 3.7.5.2, equation: "22", title: In thinner panels, status: encoded, rules: [head_pull_through]}
  - {clause: 3.7.5.2, table: "9", title: Least thickness of panels, status: encoded, rules: [panel_thickness]}
  - {clause: 3.7.5.3, equation: "23", title: The clip in tension, status: encoded, rules: [frame_batten.F_clip_t_Rk]}
  - {clause: 3.7.5.3, equation: "24", title: The clip in compression, status: encoded,
     rules: [frame_batten.F_clip_c_Rk]}
  - {clause: 3.7.6, table: "10", title: Tensile capacity, status: encoded, rules: [screw.tensile_strength]}
  - {clause: 3.7.7, equation: "25", title: Compression, status: encoded,
     rules: [embedded_buckling, thread.compression_covered]}
  - {clause: 3.7.7, equation: "26", title: Buckling capacity, status: encoded, rules: [embedded_buckling]}
  - {clause: 3.7.7, equation: "27", title: Reduction factor, status: encoded, rules: [buckling_curve]}
  - {clause: 3.7.7, equation: "28", title: Auxiliary value, status: encoded, rules: [buckling_curve]}
  - {clause: 3.7.7, equation: "29", title: Slenderness, status: encoded, rules: [buckling_curve]}
  - {clause: 3.7.7, equation: "30", title: Plastic capacity, status: encoded, rules: [embedded_buckling, screw.d_core]}
  - {clause: 3.7.7, equation: "31", title: Elastic buckling load, status: encoded, rules: [embedded_buckling]}
  - {clause: 3.7.7, equation: "32", title: Bedding modulus, status: encoded, rules: [embedded_buckling]}
  - {clause: 3.7.7, equation: "33", title: Modulus of the steel, status: encoded, rules: [embedded_buckling]}
  - {clause: 3.7.7, equation: "34", title: Second moment of area, status: encoded,
     rules: [embedded_buckling, screw.d_core]}
  - {clause: 3.7.8, equation: "35", title: Combined load, status: encoded, rules: [connection],
     note: It is eq. 8.28 of Eurocode 5}
  - {clause: 3.7.9, title: Slip moduli in jointed beams, status: encoded,
     rules: [jointed_beam, jointed_beam.beam_screw_covered]}
  - {clause: 3.7.9, equation: "36", title: Lateral slip modulus, status: encoded, rules: [eurocode_slip, joint.K_ser],
     note: "K_ser is per shear plane, so k_sp is left to the user"}
  - {clause: 3.7.9, table: "11", title: Lateral slip by material, status: encoded,
     rules: [joined_member.lateral_slip, joint.C_v_ser]}
  - {clause: 3.7.9, equation: "37", table: "12", title: Axial slip modulus, status: encoded,
     rules: [thread.K_ax_ser, thread.axial_slip]}
  - {clause: 3.7.10, equation: "38", title: Slip in the ultimate limit state, status: encoded,
     rules: [connection, inclined_connection.K_s_u], note: It is eq. 2.1 of Eurocode 5}
  - {clause: 3.7.11, title: "Pre-drilled distances, least thickness, and the clip's batten", status: encoded,
     rules: [nail_spacing, undrilled_thickness, screwed_member.t_timber_min, layout.spacing_rule, frame_batten.least_thickness, frame_batten.a1_CG_distance, adjustable_frame.clip_spacing]}
  - {clause: 3.7.11.1, title: Undrilled solid timber and glulam, status: encoded,
     rules: [layout.is_stout, layout.is_like_solid, douglas_fir_spacing, reduced_edge_distance, point_member.k_sheet]}
  - {clause: 3.7.11.1, table: "13", title: Head shapes, status: encoded,
     rules: [layout.head_shape, point_member.head_shape]}
  - {clause: 3.7.11.1, table: "14", title: Distances for lateral load, status: encoded, rules: [layout.distances]}
  - {clause: 3.7.11.1, table: "15", title: Distances for axial load, status: encoded,
     rules: [axial_spacing_25d2, layout.a1_CG_axial, layout.a2_CG_axial]}
  - {clause: 3.7.11.2, title: "CLT, and crossed screws", status: encoded, rules: [clt_edge_size, crossed_screws]}
  - {clause: 3.7.11.2, table: "16", title: Distances in the face of CLT, status: encoded, rules: [layout.distances]}
  - {clause: 3.7.11.2, table: "17", title: Distances in the edge of CLT, status: encoded, rules: [layout.distances]}
  - {clause: "3.8", title: Durability, status: informative}
  - {clause: 3.8.1, title: Coatings, status: encoded, rules: [screw.thin_zinc]}
  - {clause: "3.9", title: Manufacture and installation, status: informative}
  - {clause: "4", title: Constancy of performance, status: informative}
  - {clause: "4.1", title: Its system, status: informative}
  - {clause: "5", title: The control plan, status: informative}
  - {clause: Annex A, title: Dimensions, status: encoded, rules: [screw.heads, screw.head_heights, listed_head],
     note: The drawings are lost. The 5 mm screw measures 5.1 mm; its nominal size is used}
  - {clause: Annex A1, table: A1, title: Countersunk head, status: encoded,
     rules: [screw.catalogue, screw.cores, listed_thread_length, screw.other_lengths, screw.is_fully_threaded],
     note: "The least and greatest lengths of the footnote are taken as the tolerances, so only listed lengths are covered"}
  - {clause: Annex A2, table: A2, title: Raised countersunk head, status: encoded, rules: [screw.catalogue]}
  - {clause: Annex A3, table: A3, title: Pan head, status: encoded, rules: [screw.catalogue]}
  - {clause: Annex A4, table: A4, title: Washer head, status: encoded, rules: [screw.catalogue]}
  - {clause: Annex A5, table: A5, title: Step countersunk head, status: encoded, rules: [screw.catalogue]}
  - {clause: Annex A6, table: A6, title: Clamping screw, status: encoded, rules: [screw.catalogue, screw.second_thread, joint.clamping_in_steel],
     note: "For d = 4.5 and lengths of 30 to 45 mm no main thread is printed, so these are not listed"}
  - {clause: Annex A7, table: A7, title: Size of the clip, status: informative, note: No rule uses its dimensions}
  - {clause: Annex A8, table: A8, title: Washer, status: encoded, rules: [screw.washers, screw.standard_washer]}
  - {clause: Annex B1, table: B1, title: Insulation on rafters, status: encoded, rules: [insulation_parallel, roof]}
  - {clause: Annex B1.1, equation: "39", table: B1.1, title: Loads from the tile battens, status: encoded,
     rules: [roof, bedded_case.F_b]}
  - {clause: Annex B1.2, equation: "40", table: B1.2, title: Loads from the screws, status: encoded,
     rules: [roof, parallel_case.F_s]}
  - {clause: Annex B1.3, equation: "41", table: B1.3, title: Moment in the batten, status: encoded, rules: [roof]}
  - {clause: Annex B1.3, equation: "42", title: Bending of the batten, status: encoded, rules: [roof]}
  - {clause: Annex B1.3, equation: "43", title: Shear in the batten, status: encoded, rules: [roof]}
  - {clause: Annex B1.4, equation: "44", table: B1.4, title: Stress in the insulation, status: encoded,
     rules: [roof, bedded_roof.w_stress]}
  - {clause: Annex B1.5, equation: "45", table: B1.5, title: Force in the screw, status: encoded,
     rules: [parallel_screws, parallel_case.F_ax_Ed]}
  - {clause: Annex B1.5, equation: "46", title: Capacity of the screw, status: encoded, rules: [parallel_screws, roof]}
  - {clause: Annex B1.6, equation: "47", table: B1.6, title: Screws perpendicular to the roof, status: encoded,
     rules: [insulation_perpendicular, perpendicular_screws, perpendicular_roof.sheared_panel]}
  - {clause: Annex B2, table: B2, title: Adjustable frame, status: encoded,
     rules: [adjustable_frame, adjustable_frame.clip_screw]}
  - {clause: Annex B2, equation: "48", title: Tension, status: encoded,
     rules: [adjustable_frame.tension, adjustable_frame.F_t_Rd]}
  - {clause: Annex B2, equation: "49", title: Compression, status: encoded,
     rules: [adjustable_frame.compression, adjustable_frame.F_c_Rd]}
  - {clause: Annex B2, equation: "50", title: Buckling capacity, status: encoded, rules: [adjustable_frame.F_ki_Rd]}
  - {clause: Annex B2, equation: "51", title: Reduction factor, status: encoded, rules: [buckling_curve]}
  - {clause: Annex B2.1, equation: "52", table: B2.1, title: Auxiliary value, status: encoded, rules: [buckling_curve]}
  - {clause: Annex B2.1, equation: "53", title: Slenderness, status: encoded, rules: [adjustable_frame.lambda_k]}
  - {clause: Annex B2.1, equation: "54", title: Plastic capacity as a formula, status: encoded,
     rules: [adjustable_frame.N_pl_k], note: It gives way to the lower figure of eq. 55}
  - {clause: Annex B2.1, equation: "55", title: Plastic capacity as a figure, status: encoded,
     rules: [adjustable_frame.N_pl_k]}
  - {clause: Annex B2.1, equation: "56", title: Buckling length, status: encoded,
     rules: [adjustable_frame.L_cr, adjustable_frame.clamped]}
  - {clause: Annex B3, equation: "57", table: B3, title: Inclined screws under steel, status: encoded,
     rules: [inclined_connection, inclined_screws, inclined_connection.F_s_Rk, inclined_connection.F_bend_Rk, inclined_connection.zeta]}
  - {clause: Annex B3.1, equation: "58", table: B3.1, title: Inclined screws between timbers, status: encoded,
     rules: [joint.F_oblique_Rk, joint.F_oblique_Rd]}
  - {clause: Annex B3.1, equation: "59", title: Their slip modulus, status: encoded,
     rules: [inclined_connection.K_s_ser]}
  - {clause: Annex B3.1, equation: "60", title: Slip of crossed pairs, status: encoded,
     rules: [joint.K_oblique_ser, inclined_connection.mu]}
  - {clause: Annex B3.1, equation: "61", title: Two threads in series, status: encoded,
     rules: [inclined_connection.K_s_ser], note: It is the joint's K_ax_ser}
  - {clause: Annex B4, table: B4, title: "Fire, unprotected", status: encoded,
     rules: [fire, fire.t_fi, fire_side_member.t_timber_min, fire_point_member.point_inside, fire_head_member.length_cold]}
  - {clause: Annex B4, equation: "62", title: Fifteen minutes, status: encoded, rules: [fire.t_d_fi]}
  - {clause: Annex B4, equation: "63", title: Extra timber, status: encoded, rules: [fire_member.a_fi, fire.t_extra]}
  - {clause: Annex B4.1, table: B4.1, title: Charring rates, status: encoded, rules: [fire_member.beta_n]}
  - {clause: Annex B4.1, equation: "64", title: Boards, status: encoded, rules: [fire.t_fi]}
  - {clause: Annex B4.2, equation: "65", table: B4.2, title: "Plasterboard of type F, and the fixings", status: encoded,
     rules: [fire.t_fi, fire_protection.along_edges, fire_protection.within_boards, fire_protection.fixing_depth, fire_protection.unburnt_depth]}
  - {clause: Annex B4.2, equation: "66", title: Plugs, status: encoded, rules: [fire_protection.plugs, fire_head_member.path, fire_head_member.under_plugs]}
  - {clause: Annex B4.2, equation: "67", title: Edge distance of the fixings, status: encoded,
     rules: [fire_protection.from_edges]}
  - {clause: Annex B4.3, equation: "68", table: B4.3, title: Axial capacity in fire, status: encoded,
     rules: [fire.F_ax_fi_Rd, fire_protection.plugs_cover]}
  - {clause: Annex B4.3, equation: "69", title: Further cover, status: encoded, rules: [fire.cover_fits, fire_member.both_covers, fire_point_member.beyond_points],
     note: The figure that places the three distances is lost}
  - {clause: Annex B4.3, equation: "70", title: Conversion factor, status: encoded, rules: [fire.eta, fire.t_eta]}
  - {clause: Annex B5, table: B5, title: Screw gluing, status: encoded,
     rules: [screw_gluing, screw_gluing.gluing_screw, screw_gluing.least_recess, glued_part.free_of_thread, glued_part.clearance_hole]}
  - {clause: Annex B5.1, table: B5.1, title: Ribbed panels, status: encoded,
     rules: [glued_base.end_greatest, glued_base.row_count, glued_base.edge_greatest, glued_base.rib_width]}
  - {clause: Annex B5.2, table: B5.2, title: Screws and spacings by glued part, status: encoded,
     rules: [glued_part.gluing, screw_gluing.surfaces], note: The copy ends below 27 mm}
  - {clause: Annex B5.3, equation: "71", table: B5.3, title: Spacing from the stiffness, status: encoded,
     rules: [glued_part.a_0_max, glued_part.a_90_max]}
  - {clause: Annex B5.3, equation: "72", title: Pressure in the glue line, status: encoded,
     rules: [screw_gluing.p_cal, screw_gluing.pressure]}
  - {clause: Annex B5.3, equation: "73", title: Pull-through in softwood, status: encoded, rules: [glued_part.f_head_k]}
  - {clause: Annex B5.3, equation: "74", title: Pull-through in beech LVL, status: encoded,
     rules: [glued_part.f_head_k]}
