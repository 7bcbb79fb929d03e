void Function1(void);
void ResourceReclaim(void);
