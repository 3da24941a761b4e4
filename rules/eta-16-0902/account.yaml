# yaml-language-server: $schema=../../schemas/account.schema.json
account:
  - {clause: "1", title: The products and their steel, status: encoded, rules: [screw.catalogue]}
  - {clause: "2", title: Intended use and working life, status: informative}
  - {clause: "3.1", title: Index of the mechanical properties, status: informative}
  - {clause: "3.2", title: Reaction to fire, status: informative}
  - {clause: "3.3", title: Hygiene and environment, status: informative}
  - {clause: "3.4", title: Safety in use, status: informative}
  - {clause: "3.5", title: Noise, status: informative}
  - {clause: "3.6", title: Energy, status: informative}
  - {clause: "3.7", title: Natural resources, status: informative}
  - {clause: "4", title: System of assessment, status: informative}
  - {clause: "5", title: Control plan, status: informative}

  - {clause: A.1.1, title: Static loads only, status: encoded, rules: [fastening.static_loads]}
  - clause: A.1.2
    title: Base materials and where they may lie
    status: encoded
    rules: [connection, screwed_member.material_covered, axis.square_to_veneers, joined_member.square_to_the_joint,
      rafter.rafter_allowed, middle_member.position, point_member.position]
    note: Only panels are bound to the head side, so steel may be a middle plate or two outer plates
  - {clause: A.1.3, title: Environment, status: informative, note: It points to A.2.6 and to national rules}
  - clause: A.1.4
    title: "Installation: number of screws, drilling, species, washers, cylinder heads"
    status: encoded
    rules: [two_screws, undrilled_species, screwed_member.without_predrilling, screwed_member.dense_timber, head_bearing.head_bears,
      head_seat]
    note: The exceptions that a National Annex may make to the two screws are not encoded

  - {clause: Annex 2, table: A.2.1, title: "Yield moment, tensile and torsional strength", status: encoded, rules: [screw.strength]}
  - {clause: A.2.1, title: Screws in CLT, status: encoded, rules: [clt_gaps]}
  - {clause: A.2.1, equation: "2.1", title: Least penetration, status: encoded, rules: [axis.l_ef_min]}
  - clause: A.2.2
    title: Lateral load
    status: encoded
    rules: [eurocode_embedment, eurocode_panel_embedment, rows_lower_rule, eurocode_slip]
  - {clause: A.2.3, equation: "2.2", title: Axial slip modulus, status: encoded, rules: [axial_slip_780]}
  - {clause: A.2.3.1, title: Withdrawal, status: encoded, rules: [withdrawal_8_40a, thread.f_ax_k, thread.rho_ax]}
  - clause: A.2.3.2
    title: Head pull-through
    status: encoded
    rules: [head_pull_through, head_only, capped_head_diameter, head_bearing.rho_head, head_bearing.head_bears,
      head_bearing.f_head_k, head_member.l_ef, head_member.is_anchored, axis.axis_angle_min]
  - {clause: A.2.3.2, table: A.2.2, title: Least thickness of panels, status: encoded, rules: [panel_thickness]}
  - {clause: A.2.3.2, equation: "2.3", title: Head or thread on the head side, status: encoded, rules: [head_bearing.head_thread_allowed]}
  - {clause: A.2.3.2, equation: "2.4", title: Thread under a cylinder head, status: encoded, rules: [head_bearing.head_thread_allowed]}
  - {clause: A.2.3.3, title: Compression, status: encoded, rules: [thread.compression_covered, screw.f_y_k]}
  - {clause: A.2.3.3, equation: "2.5", title: Pushing-in or buckling, status: encoded, rules: [plain_pushing_in]}
  - {clause: A.2.3.3, equation: "2.6", title: Stocky screws, status: encoded, rules: [embedded_buckling]}
  - {clause: A.2.3.3, equation: "2.7", title: Reduction for buckling, status: encoded, rules: [embedded_buckling]}
  - {clause: A.2.3.3, equation: "2.8", title: Auxiliary value, status: encoded, rules: [embedded_buckling]}
  - {clause: A.2.3.3, equation: "2.9", title: Relative slenderness, status: encoded, rules: [embedded_buckling]}
  - {clause: A.2.3.3, equation: "2.10", title: Plastic capacity, status: encoded, rules: [embedded_buckling]}
  - {clause: A.2.3.3, equation: "2.11", title: Design plastic capacity, status: encoded, rules: [thread.F_ki_Rd]}
  - {clause: A.2.3.3, equation: "2.12", title: Elastic buckling load, status: encoded, rules: [embedded_buckling]}
  - {clause: A.2.3.3, equation: "2.13", title: Bedding modulus, status: encoded, rules: [embedded_buckling]}
  - {clause: A.2.3.3, equation: "2.14", title: Second moment of area, status: encoded, rules: [embedded_buckling]}
  - {clause: A.2.4, title: Least thickness of timber, status: encoded,
     rules: [screwed_member.least_thickness_of_timber, screwed_member.clt_edge_thickness]}
  - clause: A.2.4.1
    title: Spacings and distances under any load
    status: encoded
    rules: [nail_spacing, douglas_fir_spacing, thin_member_ends, reduced_edge_distance]
  - {clause: A.2.4.2, title: Spacings and distances under axial load, status: encoded, rules: [axial_spacing_8_6, layout.axial_rule_applies],
     note: "Tables 8.2 and 8.6 are alternatives: Annex 3 takes the end distance of Table 8.6 from this clause"}
  - {clause: A.2.5, title: Insertion moment, status: informative}
  - {clause: A.2.6, table: A.2.3, title: Zinc coating, status: encoded, rules: [corrosion_by_zinc]}

  - {clause: A.3.1, title: Scope of compression reinforcement, status: encoded, rules: [compression_reinforcement]}
  - {clause: A.3.2, equation: "3.1", title: Capacity of a reinforced bearing, status: encoded, rules: [compression_reinforcement]}
  - clause: A.3.2
    equation: "3.2"
    title: Pushing-in of a reinforcing screw
    status: encoded
    rules: [compression_reinforcement, plain_pushing_in]
  - {clause: Figure A.3.1, title: End and intermediate bearing, status: illegible, note: The drawing is lost}

  - {clause: A.4.1, title: Scope and limits of insulation fixing, status: encoded, rules: [insulation_parallel, roof_limits, rafter_width]}
  - {clause: A.4.1, table: A.4.1, title: Least size of battens, status: encoded, rules: [batten_size, batten.batten_sizes],
     note: "For battens it stands in place of A.2.4, so 80 mm suffice for 12 mm screws"}
  - {clause: A.4.2.1, title: The batten on an elastic bed; panels in its place, status: encoded, rules: [roof, roof_limits]}
  - {clause: Figures A.4.1 to A.4.3, title: System and point loads, status: illegible, note: The drawings are lost}
  - {clause: A.4.2.2, title: Spacing of the counter battens, status: encoded, rules: [bedded_roof.battens_apart]}
  - {clause: A.4.2.2, equation: "4.1", title: Bending moment, status: encoded, rules: [roof]}
  - {clause: A.4.2.2, equation: "4.2", title: Characteristic length, status: encoded, rules: [bedded_roof.l_char]}
  - {clause: A.4.2.2, equation: "4.3", title: Effective width, status: encoded, rules: [roof]}
  - {clause: A.4.2.2, equation: "4.4", title: Bedding modulus, status: encoded, rules: [roof]}
  - {clause: A.4.2.2, equation: "4.5", title: Bending check, status: encoded, rules: [roof]}
  - {clause: A.4.2.2, equation: "4.6", title: Shear force, status: encoded, rules: [roof]}
  - {clause: A.4.2.2, equation: "4.7", title: Shear check, status: encoded, rules: [roof]}
  - {clause: A.4.2.3, equation: "4.8", title: Stress in the insulation, status: encoded, rules: [roof]}
  - {clause: A.4.2.4, equation: "4.9", title: Tension in the screw, status: encoded, rules: [parallel_screws]}
  - clause: A.4.2.4
    equation: "4.10"
    title: Capacity of the screw
    status: encoded
    rules: [parallel_screws, roof.screw_in_scope, batten_hold.thread_counts, rafter_hold.l_ef]

  - clause: Annex 5.1
    title: Screws with a partial thread
    status: encoded
    rules: [screw.catalogue, screw.heads, screw.cores, screw.shanks, listed_thread_length, listed_head,
      screw.shank_listed, screw.core_listed]
    note: The drawings are lost. Annexes 5.2 and 5.3 repeat these diameters
  - {clause: Annex 5.2, title: Screws with a double thread, status: encoded, rules: [screw.catalogue, screw.second_thread]}
  - {clause: Annex 5.3, title: Screws with a full thread, status: encoded, rules: [screw.catalogue, screw.necks]}
  - {clause: Annex 5.4, title: Washers, status: encoded, rules: [screw.washers, screw.washer_listed]}
