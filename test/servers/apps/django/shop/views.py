import io

from django.contrib import auth
from django.http import FileResponse, StreamingHttpResponse
from django.shortcuts import redirect
from django_filters import rest_framework as filters
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import exceptions, parsers, permissions, viewsets
from rest_framework.decorators import action, api_view, parser_classes, permission_classes
from rest_framework.response import Response

from shop import serializers
from shop.models import Product


class NumberInFilter(filters.BaseInFilter, filters.NumberFilter):
    pass


class ProductFilter(filters.FilterSet):
    id__in = NumberInFilter(field_name="id")

    class Meta:
        model = Product
        fields = {"in_stock": ["exact"], "released": ["gte"], "tags": ["exact"]}


class ProductViewSet(viewsets.ModelViewSet):
    queryset = Product.objects.all()
    serializer_class = serializers.ProductSerializer
    filterset_class = ProductFilter

    @extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY})
    @action(detail=True)
    def sheet(self, request, pk):
        return FileResponse(io.BytesIO(b"%PDF-1.4 \xff"), as_attachment=True, filename=f"fiche n°{pk}.pdf")

    @action(detail=False)
    def newest(self, request):
        return redirect("product-detail", pk=5)


@extend_schema(request=serializers.OrderSerializer, responses=serializers.OrderSerializer)
@api_view(["POST"])
def orders(request):
    order = serializers.OrderSerializer(data=request.data)
    order.is_valid(raise_exception=True)
    return Response(order.data)


@extend_schema(responses=OpenApiTypes.OBJECT)
@api_view()
def files(request, path):
    return Response({"path": path})


@extend_schema(responses={(200, "text/event-stream"): OpenApiTypes.STR})
@api_view()
def events(request):
    return StreamingHttpResponse((f"data: {word}\n\n" for word in ("one", "two")), content_type="text/event-stream")


@extend_schema(request=serializers.LoginSerializer, responses={204: None})
@api_view(["POST"])
@parser_classes([parsers.FormParser])
def login(request):
    user = auth.authenticate(username=request.data["username"], password=request.data["password"])
    if user is None:
        raise exceptions.AuthenticationFailed("Wrong password")
    auth.login(request, user)
    return Response(status=204)


@extend_schema(request=serializers.ProfileSerializer, responses=serializers.ProfileSerializer)
@api_view(["GET", "PUT"])
@permission_classes([permissions.IsAuthenticated])
def profile(request):
    return Response({"user": request.user.username, "nickname": request.data.get("nickname", "")})
