from django.db import models


class Tag(models.Model):
    name = models.CharField(max_length=20)


class Product(models.Model):
    name = models.CharField(max_length=20)
    in_stock = models.BooleanField(default=True)
    released = models.DateField(null=True, blank=True)
    manual = models.FileField(null=True, blank=True)
    tags = models.ManyToManyField(Tag, blank=True)

    class Meta:
        ordering = ["id"]
