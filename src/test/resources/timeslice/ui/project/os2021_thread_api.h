void StartSchedulingSimulation(void);
