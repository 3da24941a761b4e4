# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Where and how the screws may be used
topic: Materials
grants:
  connection: {source: {clause: "2"}}
adopts:
  density_limit: {source: {clause: "2"}, with: {rho_k_limit: 730}}
declines:
  two_screws:
    why: It asks for no least number of screws
  undrilled_species:
    source: {clause: "2"}
    why: It allows softwood and hardwood without pre-drilling, and no screw is thicker than 6 mm
  predrill_dense_timber:
    source: {clause: "2"}
    why: It allows timber up to 730 kg/m³ without pre-drilling
  thin_member_ends:
    source: {clause: 3.7.11.1}
    why: It has no such end distance, and no screw is thicker than 6 mm
  head_wider_than_shank:
    source: {clause: 3.7.5.1}
    why: It sets no ratio of head to shank; Table 8 lists the heads that bear
rules:
  screwed_member:
    material_covered: {source: {clause: "2"}, value: is_wood}
    fibreboard_density:
      title: Fibreboard has a density of at least 650 kg/m³
      when: family in ['hardboard', 'medium_board', 'mdf']
      source: {clause: "2"}
      covers: rho_k >= 650
      withholds: [f_h_k, F_w_Rk, K_ax_ser, F_head_Rk]
    clt_diameter:
      title: Screws in CLT are at least 5 mm thick
      when: family == 'clt'
      source: {clause: 3.7.1.2}
      covers: screw.d >= 5
      withholds: [f_h_k, F_w_Rk, K_ax_ser, F_head_Rk]
    beech_lvl_product:
      when: family == 'beech_lvl'
      source: {clause: 3.7.1.3}
      note: The values for beech LVL hold only for the product of ETA-14/0354
    beech_lvl_density:
      title: Beech LVL is denser than 500 kg/m³
      when: family == 'beech_lvl'
      source: {clause: 3.7.1.3}
      reading:
        kind: conservative
        printed: The values are for one product, whose density in eq. 13 is 730 kg/m³
        encoded: Beech LVL of 500 kg/m³ or less is not covered
        why: It would keep the embedment strength of eq. 5, and gain the distances of light timber without pre-drilling
      covers: rho_k > 500
      withholds: [f_h_k, F_w_Rk, K_ax_ser, F_head_Rk]
  axis:
    axis_angle_min: {source: {clause: 3.7.4.1}, value: 0}
  point_member:
    position:
      replaces: EN 1995-1-1
      title: The point side is timber, or in single shear a panel
      source: {clause: "2"}
      covers: is_timber or (is_panel and not double_shear)
      withholds: [f_h_k, F_w_Rk, K_ax_ser]
  joint:
    torque:
      when: head_side.is_steel
      source: {clause: "2"}
      note: On steel, drive the screws with a torque-controlled tool
    clamping_in_steel:
      title: The second thread of a clamping screw is too wide for a tight hole in steel (tight_holes)
      when: head_side.is_steel and screw.head == 'clamping'
      source: {clause: Annex A6, table: A6}
      covers: not tight_holes
