# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Strengths, stiffness and densities
topic: Materials
tables:
  - name: properties
    group: material
    title: Strength classes of softwood
    source: {document: 'EN 338:2016', clause: Strength classes}
    by: {material: exact}
    gives: {f_m_k: N/mm^2, f_t_0_k: N/mm^2, f_c_90_k: N/mm^2, f_v_k: N/mm^2, E_0_mean: N/mm^2, rho_k: kg/m^3, rho_mean: kg/m^3}
    rows:
      - [C14, 14, 7.2, 2, 3, 7000, 290, 350]
      - [C16, 16, 8.5, 2.2, 3.2, 8000, 310, 370]
      - [C18, 18, 10, 2.2, 3.4, 9000, 320, 380]
      - [C20, 20, 11.5, 2.3, 3.6, 9500, 330, 400]
      - [C22, 22, 13, 2.4, 3.8, 10000, 340, 410]
      - [C24, 24, 14.5, 2.5, 4, 11000, 350, 420]
      - [C27, 27, 16.5, 2.5, 4, 11500, 360, 430]
      - [C30, 30, 19, 2.7, 4, 12000, 380, 460]
      - [C35, 35, 22.5, 2.7, 4, 13000, 390, 470]
      - [C40, 40, 26, 2.8, 4, 14000, 400, 480]
      - [C45, 45, 30, 2.9, 4, 15000, 410, 490]
      - [C50, 50, 33.5, 3, 4, 16000, 430, 520]
  - name: properties
    group: material
    title: Strength classes of hardwood
    source: {document: 'EN 338:2016', clause: Strength classes}
    by: {material: exact}
    gives: {f_m_k: N/mm^2, f_t_0_k: N/mm^2, f_c_90_k: N/mm^2, f_v_k: N/mm^2, E_0_mean: N/mm^2, rho_k: kg/m^3, rho_mean: kg/m^3}
    rows:
      - [D18, 18, 11, 4.8, 3.5, 9500, 475, 570]
      - [D24, 24, 14, 4.9, 3.7, 10000, 485, 580]
      - [D27, 27, 16, 5.1, 3.8, 10500, 510, 610]
      - [D30, 30, 18, 5.3, 3.9, 11000, 530, 640]
      - [D35, 35, 21, 5.4, 4.1, 12000, 540, 650]
      - [D40, 40, 24, 5.5, 4.2, 13000, 550, 660]
      - [D45, 45, 27, 5.8, 4.4, 13500, 580, 700]
      - [D50, 50, 30, 6.2, 4.5, 14000, 620, 740]
      - [D55, 55, 33, 6.6, 4.7, 15500, 660, 790]
      - [D60, 60, 36, 10.5, 4.8, 17000, 700, 840]
      - [D65, 65, 39, 11.3, 5, 18500, 750, 900]
      - [D70, 70, 42, 12, 5, 20000, 800, 960]
      - [D75, 75, 45, 12.8, 5, 22000, 850, 1020]
      - [D80, 80, 48, 13.5, 5, 24000, 900, 1080]
  - name: properties
    group: material
    title: Tension classes of softwood
    source: {document: 'EN 338:2016', clause: Strength classes}
    # The figures are those of Table 2 as the program Blueprints (github.com/Blueprints-org/blueprints) lists it.
    by: {material: exact}
    gives: {f_m_k: N/mm^2, f_t_0_k: N/mm^2, f_c_90_k: N/mm^2, f_v_k: N/mm^2, E_0_mean: N/mm^2, rho_k: kg/m^3, rho_mean: kg/m^3}
    rows:
      - [T8, 13.5, 8, 2, 2.8, 7000, 290, 350]
      - [T9, 14.5, 9, 2.1, 3, 7500, 300, 360]
      - [T10, 16, 10, 2.2, 3.2, 8000, 310, 370]
      - [T11, 17, 11, 2.2, 3.4, 9000, 320, 380]
      - [T12, 18, 12, 2.3, 3.6, 9500, 330, 400]
      - [T13, 19.5, 13, 2.4, 3.8, 10000, 340, 410]
      - [T14, 20.5, 14, 2.5, 4, 11000, 350, 420]
      - [T14.5, 21, 14.5, 2.5, 4, 11000, 350, 420]
      - [T15, 22, 15, 2.5, 4, 11500, 360, 430]
      - [T16, 23, 16, 2.6, 4, 11500, 370, 440]
      - [T18, 25.5, 18, 2.7, 4, 12000, 380, 460]
      - [T21, 29, 21, 2.7, 4, 13000, 390, 470]
      - [T22, 30.5, 22, 2.7, 4, 13000, 390, 470]
      - [T24, 33, 24, 2.8, 4, 13500, 400, 480]
      - [T26, 35, 26, 2.9, 4, 14000, 410, 490]
      - [T27, 36.5, 27, 2.9, 4, 15000, 410, 490]
      - [T28, 37.5, 28, 2.9, 4, 15000, 420, 500]
      - [T30, 40, 30, 3, 4, 15500, 430, 520]
  - name: properties
    group: material
    title: Strength classes of glulam
    source: {document: 'EN 14080:2013', clause: Strength classes}
    by: {material: exact}
    gives: {f_m_k: N/mm^2, f_t_0_k: N/mm^2, f_c_90_k: N/mm^2, f_v_k: N/mm^2, E_0_mean: N/mm^2, rho_k: kg/m^3, rho_mean: kg/m^3}
    rows:
      - [GL20h, 20, 16, 2.5, 3.5, 8400, 340, 370]
      - [GL22h, 22, 17.6, 2.5, 3.5, 10500, 370, 410]
      - [GL24h, 24, 19.2, 2.5, 3.5, 11500, 385, 420]
      - [GL26h, 26, 20.8, 2.5, 3.5, 12100, 405, 445]
      - [GL28h, 28, 22.3, 2.5, 3.5, 12600, 425, 460]
      - [GL30h, 30, 24, 2.5, 3.5, 13600, 430, 480]
      - [GL32h, 32, 25.6, 2.5, 3.5, 14200, 440, 490]
      - [GL20c, 20, 15, 2.5, 3.5, 10400, 355, 390]
      - [GL22c, 22, 16, 2.5, 3.5, 10400, 355, 390]
      - [GL24c, 24, 17, 2.5, 3.5, 11000, 365, 400]
      - [GL26c, 26, 19, 2.5, 3.5, 12000, 385, 420]
      - [GL28c, 28, 19.5, 2.5, 3.5, 12500, 390, 420]
      - [GL30c, 30, 19.5, 2.5, 3.5, 13000, 390, 430]
      - [GL32c, 32, 19.5, 2.5, 3.5, 13500, 400, 440]
  - name: properties
    group: material
    title: Products whose values the design takes from their declaration of performance
    source: {document: EN 1995-1-1, clause: "3"}
    by: {material: exact}
    gives: {f_m_k: N/mm^2, f_t_0_k: N/mm^2, f_c_90_k: N/mm^2, f_v_k: N/mm^2, E_0_mean: N/mm^2, rho_k: kg/m^3, rho_mean: kg/m^3}
    rows:
      - [[softwood, hardwood, glulam, CLT, LVL, beech LVL], "?", "?", "?", "?", "?", "?", "?"]
      - [[plywood, solid wood panel, OSB/2, OSB/3, OSB/4, EGGER OSB 4 TOP], "?", "?", "?", "?", "?", "?", "?"]
      - [[P4, P5, P6, P7, HB.LA, HB.HLA, MBH.LA, MBH.HLS, MDF.LA, MDF.HLS], "?", "?", "?", "?", "?", "?", "?"]
      - [[cement-bonded particleboard, gypsum plasterboard, gypsum fibreboard], "?", "?", "?", "?", "?", "?", "?"]
