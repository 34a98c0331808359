from mpcontrol.cli import main

main()
