format: jb-book
root: book/index
parts:
  - caption: Before you start
    chapters:
      - file: book/conventions
      - file: book/setting
      - file: book/running
      - file: book/lecturers
  - caption: The book
    chapters:
      - file: book/primers/index
        sections:
          - file: book/primers/energy-methods
          - file: book/primers/membrane-and-edge
          - file: book/primers/airy-function
          - file: book/primers/buckling
      - file: book/vaults/index
        sections:
          - file: book/vaults/laul-1952-stringers
          - file: book/vaults/laul-1952-supported-edge
          - file: book/vaults/laul-voltri-1970-minsk-22
          - file: book/vaults/laul-tarno-1970-ridge-hinge
          - file: book/vaults/sumbak-1963-prestressed-stringers
          - file: book/vaults/otsmaa-rohtmaa-1970-shell-tests
          - file: book/vaults/finite-strips
          - file: book/vaults/where-to-trust
      - file: book/stability/index
        sections:
          - file: book/stability/sokolov-ring-stiffened-buckling
          - file: book/stability/aare-1970-plate-girders
      - file: book/plates/index
        sections:
          - file: book/plates/aare-1963-rib-compression
          - file: book/plates/aare-1963-flexible-plates
          - file: book/plates/allikas-1963-deep-beams
          - file: book/plates/allikas-1970-stiffened-half-plane
          - file: book/plates/kulbach-1963-thermal-stress
      - file: book/shells/index
        sections:
          - file: book/shells/laul-leibur-1963-hypar
          - file: book/shells/leibur-1963-hypar-tests
          - file: book/shells/alumae-1970-asymptotic-edges
          - file: book/shells/lavrov-1970-conoid-diaphragms
          - file: book/shells/sumbak-1970-prestressed-domes
      - file: book/cables/index
        sections:
          - file: book/cables/kulbach-1963-cable-roofs
          - file: book/cables/kulbach-1970-deformable-contour
          - file: book/cables/engelbrecht-1970-cable-roof-dynamics
      - file: book/members/index
        sections:
          - file: book/members/soonurm-1963-closed-section-torsion
          - file: book/members/soonurm-1970-uneven-settlement
          - file: book/members/poverus-raamet-1970-elastic-waves
      - file: book/laboratory/index
        sections:
          - file: book/laboratory/jurgenson-1963-dynamometers
          - file: book/laboratory/kikas-otsman-1970-oil-shale-ash
      - file: book/acoustics/index
        sections:
          - file: book/acoustics/oruvee-1963-geometric-acoustics
          - file: book/acoustics/oruvee-1963-acoustic-balance
          - file: book/acoustics/oruvee-1963-acoustic-screens
          - file: book/acoustics/oruvee-1963-choir-statistics
  - caption: Reference
    chapters:
      - file: book/reference/which-method
      - file: book/reference/scoreboard
      - file: book/reference/errata
      - file: book/reference/glossary
      - file: book/reference/bibliography
      - file: book/reference/api
        sections:
          - file: book/reference/api-study
          - file: book/reference/api-vaults
          - file: book/reference/api-stability
          - file: book/reference/api-plates
          - file: book/reference/api-shells
          - file: book/reference/api-cables
          - file: book/reference/api-members
          - file: book/reference/api-laboratory
          - file: book/reference/api-acoustics
          - file: book/reference/api-ledger
          - file: book/reference/api-tools
