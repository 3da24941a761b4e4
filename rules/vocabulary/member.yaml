# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Materials and members
topic: Materials
groups:
  material: {title: "A timber, a panel or steel"}
  member: {title: A piece of a material, includes: [material]}
  screwed_member: {title: A member that a screw enters, includes: [member]}
rules:
  material:
    material:
      input: true
      title: Strength class or product
      type: text
      aliases:
        OSB2: OSB/2
        OSB3: OSB/3
        OSB4: OSB/4
        particleboard: P4
        hardboard: HB.LA
        medium board: MBH.LA
        MDF: MDF.LA
        softwood LVL: LVL
        BauBuche: beech LVL
        SWP: solid wood panel
    species:
      input: true
      title: Species
      type: text
      options: [spruce, pine, fir, larch, douglas_fir, other_softwood, ash, beech, oak, other_hardwood]
      aliases: {douglas: douglas_fir, douglas fir: douglas_fir, douglas-fir: douglas_fir, Douglas fir: douglas_fir}
    family: {title: Kind of material, type: text}
    rho_k: {title: Characteristic density, unit: kg/m^3, min: 200, max: 1500, settable: true, show: true}
    rho_mean: {title: Mean density, unit: kg/m^3, min: 200, max: 1600, settable: true}
    f_m_k: {title: Bending strength, unit: N/mm^2, min: 1, max: 150, settable: true}
    f_t_0_k: {title: Tensile strength along the grain, unit: N/mm^2, min: 1, max: 150, settable: true}
    f_c_90_k: {title: Compressive strength across the grain, unit: N/mm^2, min: 0.5, max: 30, settable: true}
    f_v_k: {title: Shear strength, unit: N/mm^2, min: 0.3, max: 20, settable: true}
    E_0_mean: {title: Mean modulus of elasticity along the grain, unit: N/mm^2, min: 500, max: 30000, settable: true}
    k_mod: {title: Modification factor, min: 0.1, max: 1.1, settable: true}
    gamma_M_member: {title: Partial factor of the member's material, symbol: gamma_M, min: 1, max: 2, settable: true}
  member:
    thickness: {input: true, title: Thickness, symbol: t, unit: mm}
    width: {input: true, title: Width, symbol: b, unit: mm}
    surface:
      input: true
      title: Surface of CLT, LVL or a panel that the screw enters (face or edge)
      type: text
      options: [face, edge]
      aliases: {wide: face, plane: face, narrow: edge}
  screwed_member:
    material_covered: {title: The approval covers this material, type: boolean}
    t_timber_min: {title: Least thickness of timber, symbol: t_min, unit: mm}
    t_panel_min: {title: Least thickness of a panel, symbol: t_min, unit: mm}
    d_drill: {title: Pre-drilling diameter, unit: mm, when: predrilled and is_timber, show: true}
