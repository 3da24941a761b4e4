from etarules.cli import main

main()
